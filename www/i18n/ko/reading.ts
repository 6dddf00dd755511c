// The typed causes that Rust reports on reading a file.

import type { Remark, Trouble } from "../../generated/types/index.ts";
import { formatNumber } from "../format.ts";
import type { ByKind } from "../wording.ts";
import { transfer } from "./transfer.ts";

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

export const reading = { troubles, remarks };
