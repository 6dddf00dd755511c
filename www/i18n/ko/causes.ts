// The typed causes that Rust reports: faults of a scenario, troubles with a file, and what keeps a
// ship unbuilt.

import type {
  Cause,
  Counted,
  DockQuality,
  Excess,
  Period,
  Remark,
  Rule,
  Shape,
  Trouble,
  Unbuilt,
} from "../../generated/types/index.ts";
import { isDayField } from "../../inputs/fields.ts";
import type { DayName, causes as english } from "../en/causes.ts";
import { formatNumber, formatPercent } from "../format.ts";
import type { ByKind, Translation } from "../wording.ts";
import { transfer } from "./transfer.ts";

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

const troubles: ByKind<Exclude<Trouble, { kind: "invalid" }>> = {
  file_too_large: ({ megabytes }) => `파일 크기 한도(${megabytes} MB)를 넘습니다.`,
  unpacked_too_large: ({ megabytes }) => `압축을 푼 크기가 한도(${megabytes} MB)를 넘습니다.`,
  sheet_too_large: ({ rows, columns }) =>
    `표의 한도(${formatNumber(rows)}행, ${columns}열)를 넘습니다.`,
  too_many_sheets: ({ most }) => `시트 수가 한도(${most}개)를 넘습니다.`,
  empty: "내용이 없습니다.",
  unknown_format: "시나리오, 표, 스프레드시트, 벤치마크 파일 중 어느 것도 아닙니다.",
  web_page: "스프레드시트가 아니라 HTML 또는 XML 문서입니다. 엑셀에서 열어 xlsx로 저장하세요.",
  password: "암호가 걸려 있습니다. 암호 없이 저장하세요.",
  damaged_workbook: ({ detail }) => `읽을 수 없는 스프레드시트입니다(${detail}).`,
  mixed_encoding: "이 줄만 UTF-8이 아닙니다. 다시 입력하세요.",
  wrong_encoding: ({ encoding }) => `${encoding} 인코딩으로 읽을 수 없습니다.`,
  unclosed_quote: "셀을 여는 따옴표가 닫히지 않았습니다.",
  extra_cells: "머리글보다 셀이 많습니다. 구분 기호가 든 값은 따옴표로 묶으세요.",
  second_scenario: "시나리오가 둘입니다. 하나씩 가져오세요.",
  unknown_role: "머리글만으로는 도크인지 선종인지 알 수 없습니다. 아래에서 선택하세요.",
  second_table: ({ role }) =>
    `${transfer.import[role]} 표가 둘입니다. 둘을 합치거나 하나를 “${transfer.import.skip}”으로 바꾸세요.`,
  missing_table: ({ role }) => `${transfer.import[role]} 표가 없습니다.`,
  missing_column: ({ field }) => `“${field}” 열이 없습니다. 아래에서 지정하세요.`,
  repeated_field: ({ field }) => `앞의 열도 “${field}” 열입니다. 하나를 제외하세요.`,
  unused_choice: ({ name }) => `“${name}”에 해당하는 시트, 열, 항목이 없습니다.`,
  second_settings_row: "설정은 머리글 아래 한 행에만 적습니다.",
  vague_unit: ({ unit }) => `“${unit}” 단위는 길이가 일정하지 않습니다. 일이나 주로 적으세요.`,
  no_value: ({ found }) => `“${found}”: 스프레드시트 오류이거나 계산되지 않은 수식입니다.`,
  not_a_day: ({ found }) => `“${found}”: 날짜, 월, 분기, 일수 중 어느 것도 아닙니다.`,
  january_or_october: ({ found }) =>
    `${found}: 1월인지 10월인지 알 수 없습니다. 2027-01이나 2027-10처럼 적으세요.`,
  before_start: ({ start_date }) => `계획 시작일(${start_date})보다 이릅니다.`,
  before_keel_laying: "진수일이 기공일보다 이릅니다.",
  not_a_count: ({ found }) => `“${found}”: 자원, 용기, 품목의 개수가 될 수 없습니다.`,
  ends_early: "적힌 품목 수를 채우기 전에 파일이 끝납니다.",
  trailing_numbers: "적힌 품목 수를 넘어 파일이 이어집니다.",
  incarnations: ({ found }) =>
    `형태(incarnation)가 ${found}개인 품목이 있습니다. 하나만 지원합니다.`,
};

const remarks: ByKind<Remark & { list: string }> = {
  unused_dates: ({ list }) => `날짜로 보이지만 제외한 열: ${list}.`,
  unused_quantities: ({ list }) => `수량으로 보이지만 제외한 열: ${list}.`,
  titles: ({ list }) => `소제목이나 각주로 보고 제외한 행: ${list}.`,
  no_names: "이름 열이 없어 행에 번호를 붙였습니다.",
  by_period: ({ list }) =>
    `${list} 열의 척수는 각각 한 행이 되며, 납기는 그 기간의 마지막 날입니다.`,
  period: ({ found, date }) => `“${found}” 값은 ${date}로 읽었습니다. 다른 기간도 같은 방식입니다.`,
  day_number: ({ found }) => `“${found}” 값은 날짜가 아니라 시작일부터 센 일수로 읽었습니다.`,
  stand_in: ({ found, cells, value }) =>
    `${found ? `“${found}”` : "빈"} 셀 ${formatNumber(cells)}개는 ${value === 1 ? "1로" : `${value ?? "제한 없음"}으로`} 읽었습니다.`,
  quoted_rows: ({ lines }) => `행으로 보이는 ${lines}줄이 따옴표 때문에 한 셀이 되었습니다.`,
  stored_zero: "값이 0으로 저장된 수식이 있습니다. 계산되지 않았을 수 있습니다.",
  shifted: ({ rows, days }) =>
    `진수일 ${formatNumber(rows)}개를 슬롯이 끝나는 날로 옮겼습니다(최대 ${formatNumber(days)}일).`,
  slot_over_day: ({ rows }) =>
    `${formatNumber(rows)}개 행에서 슬롯이 끝나는 날과 진수일이 다릅니다. 슬롯을 따르며, 날짜를 따르려면 슬롯을 비우세요.`,
  released: ({ rows, days }) =>
    `선박은 슬롯 단위로 머물므로, ${formatNumber(rows)}척은 기공일보다 먼저 도크에 들어갈 수 있습니다(최대 ${formatNumber(days)}일).`,
  shortened: ({ rows, days }) =>
    `${formatNumber(rows)}척의 도크 일수에서 휴지 기간이나 도크 가동 전의 날을 뺐습니다(최대 ${formatNumber(days)}일).`,
  zero_margin: "마진이 0인 선박은 비용 없이 거절될 수 있습니다. 확정 수주라면 비워 두세요.",
  zero_late_cost:
    "지연 비용이 0인 선박은 비용 없이 늦을 수 있습니다. 납기를 지켜야 하면 비워 두세요.",
  no_cycle: ({ list }) =>
    `선박에 날짜가 있지만, 주기가 없는 도크에서는 한 배치가 하루 만에 끝납니다: ${list}.`,
};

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
  troubles,
  remarks,
};
