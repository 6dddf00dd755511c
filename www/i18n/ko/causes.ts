// The typed causes that Rust reports: faults of a scenario, and what keeps a ship unbuilt.

import type {
  Cause,
  Counted,
  DockQuality,
  Excess,
  Period,
  Rule,
  Shape,
  Unbuilt,
} from "../../generated/types/index.ts";
import { isDayField } from "../../inputs/fields.ts";
import type { DayName, causes as english } from "../en/causes.ts";
import { formatNumber, formatPercent } from "../format.ts";
import type { Translation } from "../wording.ts";

const SHAPES: Record<Shape, string> = {
  number: "숫자",
  whole_number: "정수",
  text: "문자열",
  boolean: "true 또는 false",
  date: "날짜(YYYY-MM-DD)",
  list: "목록",
  object: "객체",
};
const DAY = "일수 또는 시작일이 있을 때 날짜(YYYY-MM-DD)";

function tooMany(what: Counted, limit: number): string {
  const most = formatNumber(what === "bytes" ? limit / 2 ** 20 : limit);
  return {
    docks: `도크는 최대 ${most}개입니다`,
    ships: `선종은 최대 ${most}행입니다`,
    resources: `추가 자원은 최대 ${most}개입니다`,
    tandem_ships: `세미 텐덤 선박은 모두 합쳐 최대 ${most}척입니다`,
    timed_ships: `도크 일수, 지연 비용, 부하 한도가 적용되는 선박은 모두 합쳐 최대 ${most}척입니다`,
    bookings: `배정은 최대 ${most}건입니다`,
    closures: `휴지 기간은 도크마다 최대 ${most}개입니다`,
    characters: `최대 ${most}자입니다`,
    bytes: `최대 ${most} MB입니다`,
    faults: `오류는 처음 ${most}개만 표시합니다`,
  }[what];
}

function fault(cause: Cause, field = ""): string {
  const isDay = isDayField(field);
  switch (cause.kind) {
    case "syntax":
      return `올바른 JSON이 아닙니다: ${cause.detail}`;
    case "repeated_key":
      return `“${cause.key}” 키가 두 번 나옵니다`;
    case "newer_version":
      return `버전 ${cause.found} 형식입니다. 이 Dockmix는 버전 ${cause.known}까지 읽습니다`;
    case "unknown_field":
      return `알 수 없는 항목입니다. 가장 비슷한 항목: “${cause.nearest}”`;
    case "missing":
      return "값을 입력하세요";
    case "wrong_type": {
      const shape = isDay ? DAY : SHAPES[cause.expected];
      return `“${cause.found}”: ${shape} 형식이어야 합니다`;
    }
    case "not_a_choice": {
      const choices = cause.choices.join(", ");
      return `${choices} 중 하나여야 합니다`;
    }
    case "negative":
      return isDay ? "계획 시작보다 이를 수 없습니다" : "음수일 수 없습니다";
    case "not_positive":
      return "0보다 커야 합니다";
    case "too_large": {
      const isShare = field === "gap" || field === "tolerance";
      const most = isShare ? formatPercent(cause.most, 0) : formatNumber(cause.most);
      return `${most} 이하여야 합니다`;
    }
    case "too_many":
      return tooMany(cause.what, cause.most);
    case "repeated_name":
      return `${cause.first_row + 1}행과 이름이 같습니다`;
    case "unknown_dock":
    case "unknown_ship": {
      const { kind, name, nearest } = cause;
      const what = kind === "unknown_dock" ? "도크가" : "선종이";
      return `“${name}” ${what} 없습니다${nearest ? `. 가장 비슷한 이름: “${nearest}”` : ""}`;
    }
    case "too_many_locked":
      return `잠갔거나 이미 착수한 선박이 수주한 ${formatNumber(cause.demand)}척보다 많습니다`;
    case "ends_before_start":
      return "휴지 시작보다 이를 수 없습니다";
    case "no_docks":
      return "도크가 하나 이상 필요합니다";
    case "part_exceeds_ship": {
      const whole = formatNumber(cause.whole, 6);
      return `부분 선체는 선박 전체(${whole})보다 클 수 없습니다`;
    }
    case "too_many_slots": {
      const [most, cycle] = [formatNumber(cause.most), formatNumber(cause.cycle_days, 6)];
      return `${cause.dock}(주기 ${cycle}일)의 슬롯 한도 ${most}개를 넘습니다`;
    }
    case "stay_too_long": {
      const { most, dock, cycle_days } = cause;
      const limit = `한 선박이 머물 수 있는 슬롯 ${most}개를 넘습니다`;
      return cycle_days
        ? `${dock}(주기 ${formatNumber(cycle_days, 6)}일)에서 ${limit}`
        : `${dock}에 주기가 없어 ${limit}. 주기를 입력하세요`;
    }
  }
}

const NAMED_DOCKS = 4;

const QUALITIES: Record<DockQuality, string> = {
  allowed: "허용 도크",
  long: "길이",
  wide: "폭",
  strong: "용량",
  equipped: "자원",
};

function anyDock(among: DockQuality[]): string {
  const qualities = among.map((quality) => QUALITIES[quality]).join("·");
  return qualities ? `${qualities} 조건에 맞는 어느 도크` : "어느 도크";
}

function list(docks: string[]): string {
  const [named, rest] = [docks.slice(0, NAMED_DOCKS), docks.length - NAMED_DOCKS];
  return named.join(", ") + (rest > 0 ? ` 외 ${rest}곳` : "");
}

function tooMuch(verdict: string, measure: string, excess: Excess): string {
  const [docks, needs, has] = [
    anyDock(excess.among),
    formatNumber(excess.needs, 6),
    formatNumber(excess.has, 6),
  ];
  const way = excess.semi_tandem ? "세미 텐덤으로도 " : "";
  return `${docks}에도 넣기에 ${verdict}. ${way}필요한 ${measure} ${needs}, 최대는 ${excess.dock}의 ${has}입니다.`;
}

function span(day: DayName, { from_day, by_day, by_horizon }: Period): string {
  const [from, by] = [day(from_day), day(by_day)];
  return `${from_day > 0 ? `${from}부터 ` : ""}${by}${by_horizon ? "(계획 기간 끝)" : ""}까지`;
}

const RULES: Record<Exclude<Rule["kind"], "limit">, string> = {
  way: "그 방식(일반 또는 세미 텐덤)으로는 건조할 수 없습니다.",
  allowed: "허용되지 않은 도크입니다.",
  width: "선폭이 도크보다 넓습니다.",
  length: "도크 길이가 부족합니다.",
  capacity: "도크 용량을 넘습니다.",
  first_slot: "도크의 첫 슬롯보다 먼저 착수하게 됩니다.",
  today: "오늘보다 먼저 착수하게 됩니다.",
  release: "착수 가능일보다 먼저 착수하게 됩니다.",
  due: "납기를 넘겨 진수하게 됩니다.",
  horizon: "계획 기간이 끝난 뒤에 진수하게 됩니다.",
  load: "조선소의 부하 한도를 넘습니다.",
  max_batches: "도크에 남은 배치가 없습니다.",
};

function rule(broken: Rule): string {
  return broken.kind === "limit"
    ? `도크의 ${broken.resource} 한도를 넘습니다.`
    : RULES[broken.kind];
}

function obstacle({ cause }: Unbuilt, day: DayName): string {
  switch (cause.kind) {
    case "no_dock":
      return "쓸 수 있는 도크가 없습니다.";
    case "not_allowed":
      return `허용된 도크에서는 건조할 수 없습니다. 허용하면 ${list(cause.docks)}에서 건조할 수 있습니다.`;
    case "too_long":
      return tooMuch("너무 깁니다", "길이는", cause);
    case "too_wide":
      return tooMuch("너무 넓습니다", "폭은", cause);
    case "too_heavy":
      return tooMuch("너무 무겁습니다", "용량은", cause);
    case "over_limit": {
      const verdict = `${cause.resource} 사용량이 너무 많습니다`;
      return tooMuch(verdict, "한도는", cause);
    }
    case "no_slot": {
      const [docks, period] = [anyDock(cause.among), span(day, cause.period)];
      const earliest = day(cause.earliest_day);
      const usual = cause.semi_tandem ? "세미 텐덤에 필요한 연속된 두 슬롯이" : "끝나는 슬롯이";
      const lack = cause.stay ? `도크 일수에 필요한 연속된 슬롯 ${cause.stay}개가` : usual;
      return `${docks}에도 ${period} ${lack} 없습니다. 가장 이른 진수는 ${cause.dock}에서 ${earliest}입니다.`;
    }
    case "no_batches_left": {
      const docks = list(cause.docks);
      if (cause.stay) {
        return `도크 일수를 채우려면 배치 ${cause.stay}회가 필요한데 ${docks}에 남은 배치가 부족합니다.`;
      }
      return cause.semi_tandem
        ? `세미 텐덤에는 배치 2회가 필요한데 ${docks}에 남은 배치가 부족합니다.`
        : `${docks}에 남은 배치가 없습니다.`;
    }
    case "slots_taken": {
      const [docks, others, period] = [
        list(cause.docks),
        list(cause.out_of_batches),
        span(day, cause.period),
      ];
      const run = cause.stay ?? (cause.semi_tandem && "두 ");
      const lack = run ? `연속된 빈 슬롯 ${run}개가` : "빈 슬롯이";
      return `${docks}에 ${period} ${lack} 없습니다.${others && ` ${others}에는 남은 배치가 부족합니다.`}`;
    }
    case "over_load": {
      const [needs, has] = [formatNumber(cause.needs, 6), formatNumber(cause.has, 6)];
      return `이 선박만으로 조선소의 하루 부하 한도(${has})를 넘습니다. 부하가 가장 낮은 ${cause.dock}에서도 ${needs}입니다.`;
    }
    case "load_taken":
      return `${list(cause.docks)}에 자리가 있을 때마다 조선소의 부하 한도를 넘게 됩니다.`;
    case "locked":
      return `${cause.dock}의 슬롯 ${cause.slot}에 잠겨 있습니다. ${rule(cause.rule)}`;
    case "not_placed":
      return "도크에 자리는 있지만 넣기 전에 탐색이 끝났습니다.";
  }
}

export const causes: Translation<typeof english> = {
  causes: { fault, obstacle, rule },
};
