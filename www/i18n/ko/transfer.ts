// The dialogs that keep, import and share.

import type { transfer as english } from "../en/transfer.ts";
import { formatNumber } from "../format.ts";
import type { Translation } from "../wording.ts";

export const transfer: Translation<typeof english> = {
  keep: {
    name: "열려 있는 시나리오의 이름",
    open: "열려 있음",
    none: "아직 없습니다. 예제나 링크는 수정하면 여기에 추가됩니다.",
    blank: "새 시나리오",
    firstDock: "제1도크",
    duplicate: "사본 만들기",
    copyOf: (name) => `${name} (사본)`,
    download: "내려받기",
    delete: "삭제",
    confirm: "영구 삭제할까요?",
    damaged: "손상된 시나리오",
    newer: "더 새로운 버전에서 저장한 시나리오",
    untouched: "열 수 없어 그대로 두었습니다.",
  },

  backup: {
    where: "모든 변경 사항은 이 브라우저에만 저장됩니다.",
    persistent: "영구 저장 허용됨",
    notPersistent: "영구 저장 허용 안 됨",
    keptUntilCleared: "그래도 브라우저의 사이트 데이터를 지우면 시나리오가 삭제됩니다.",
    mayBeCleared:
      "공간이 부족하면 브라우저가 시나리오를 삭제할 수 있고, Safari는 7일 동안 방문하지 않으면 삭제합니다.",
    keptByPath:
      "이 파일을 옮기거나 이름을 바꾸면 시나리오가 보이지 않을 수 있습니다. 먼저 모두 파일로 저장하세요.",
    saveAll: "모두 파일로 저장",
    restore: "파일에서 복원",
    isBackup: (file) =>
      `“${file}” 파일은 백업입니다. 복원하면 내 시나리오에 추가되며, 아무것도 덮어쓰지 않습니다.`,
    done: "완료",
    restoreThem: "복원",
    restored: (count) =>
      count === 0
        ? "추가된 것이 없습니다."
        : `내 시나리오에 ${formatNumber(count)}개를 추가했습니다.`,
    present: (count) => `${formatNumber(count)}개는 이미 그대로 있습니다.`,
    namesakes: (count) =>
      `${formatNumber(count)}개는 기존 시나리오와 이름이 같고 내용이 다릅니다. 두 버전을 날짜와 함께 모두 보관했습니다.`,
    entryDamaged: (place, name) =>
      `파일의 ${place}번째 시나리오${name ? `(“${name}”)` : ""}는 손상되어 제외했습니다.`,
    moreDamaged: (count) => `그 밖에 ${formatNumber(count)}개도 손상되어 제외했습니다.`,
    refused: (count) =>
      `이 버전에서 열 수 없는 시나리오 ${formatNumber(count)}개를 저장하지 못했습니다. 파일을 보관해 두세요.`,
    onlyInTab: (count) =>
      `저장 공간이 가득 찼거나 차단되어 시나리오 ${formatNumber(count)}개는 이 탭에만 있습니다. 파일을 보관해 두세요.`,
    foreign: (file) =>
      `“${file}” 파일은 백업이 아닙니다. “모두 파일로 저장”으로 만든 파일을 선택하세요.`,
    scenario: (file) => `“${file}” 파일은 백업이 아니라 시나리오 하나입니다. 가져오기로 여세요.`,
    damaged: (file) => `“${file}” 백업은 잘렸거나 내용이 바뀌었습니다. 다른 사본을 사용해 보세요.`,
    newer: (file) =>
      `“${file}” 파일은 더 새로운 버전의 Dockmix에서 만들었습니다. 그 버전에서 복원하세요.`,
    unopened: (file) => `브라우저가 “${file}” 파일을 읽지 못했습니다.`,
    nothingChanged: "바뀐 것은 없습니다.",
  },

  import: {
    title: "가져오기",
    invite: "파일을 여기에 놓거나, 스프레드시트에서 셀을 복사해 붙여 넣으세요",
    formats:
      "엑셀(xlsx, xlsb, xls), ods, CSV, TSV, 시나리오 JSON, BPPLIB, vbp, mvp. 파일은 내 컴퓨터 밖으로 나가지 않습니다.",
    choose: "파일 선택",
    addFile: "파일 추가",
    pasteHere: "머리글 행과 함께 셀을 여기에 붙여 넣으세요",
    readTyped: "이 텍스트 읽기",
    template: "엑셀 양식 내려받기",
    templateFile: "Dockmix 양식",
    pasted: "붙여 넣은 셀",
    removeSource: (name) => `${name} 빼기`,
    retry: "다시 시도",
    reading: "읽는 중…",
    failed: (why) => `읽기가 중단되었으며 바뀐 것은 없습니다. (${why})`,

    holds: "내용",
    unknownRole: "선택…",
    docks: "도크",
    ships: "선종",
    settings: "설정",
    closures: "휴지 기간",
    bookings: "배정",
    skip: "읽지 않음",
    headerRow: "머리글 행 (0: 없음)",
    version: "형식 버전",
    delivery: "인도일",
    booked_day: "배정된 진수일",
    tandem: "세미 텐덤",
    leaveOut: "제외",
    resource: (name) => `자원: ${name}`,
    rowsRead: (rows) => `${formatNumber(rows)}개 행을 읽었습니다.`,
    encoding: "인코딩",
    columnsLeftOut: (list) => `제외한 열: ${list}.`,
    rowsLeftOut: (list) => `제외한 행: ${list}.`,
    andMore: (count) => `외 ${formatNumber(count)}개`,

    problems: (count) => `고쳐야 할 문제 ${formatNumber(count)}개`,
    join: "표 합치기",
    skipRow: (row) => `${row}행 제외`,
    sheet: (name) => `“${name}” 시트`,
    row: (row) => `${row}행`,
    column: (letter) => `${letter}열`,

    notes: "확인할 점",
    result: "가져올 내용",
    ordered: (ships) => `모두 ${formatNumber(ships)}척.`,
    booked: (ships) => `확정 계획에 ${formatNumber(ships)}척이 배정됩니다.`,
    keptDocks: "도크는 지금 그대로 유지됩니다.",
    keptShips: "수주 목록은 지금 그대로 유지됩니다.",
    keepCurrent: (name) => `“${name}” 시나리오는 따로 보관`,
    mendHere: "그대로 열어서 고치기",
    done: (size) => `가져왔습니다: ${size}.`,
  },

  importQuestions: {
    encoding: "어느 쪽이 올바르게 보이나요?",
    decimal: (text) => `“${text}”: 어떤 수인가요?`,
    date_order: (text) => `“${text}”: 어느 날짜인가요?`,
    start_date: "표에 날짜가 있습니다. 계획은 언제 시작하나요?",
    short_dates: (text) => `“${text}”: 무슨 뜻인가요?`,
    days_before_delivery: "인도 전에는 안벽 작업이 있습니다. 인도 며칠 전까지 진수해야 하나요?",
    launchings: "호선마다 도크와 진수일이 있습니다. 어떻게 읽을까요?",
    keel_layings: "호선마다 기공일과 진수일이 있습니다. 도크에는 얼마나 머무나요?",
    rule_columns: (text) =>
      `계획을 바꾸는 조건이 될 수 있는 열이 있습니다(예: “${text}”). 제외할까요?`,
    between_slots: (text) =>
      `“${text}”에 끝나는 슬롯이 그 도크에 없습니다. 이런 선박은 언제 진수하나요?`,
    hidden_rows: (text) => `숨겨진 행이 있습니다(예: “${text}”). 제외할까요?`,
    hidden_columns: (text) => `숨겨진 열이 있습니다(예: “${text}”). 제외할까요?`,
    totals: (text) => `“${text}” 행은 합계로 보입니다. 이런 행은 제외할까요?`,
    repeated_names: (text) => `“${text}” 이름이 여러 행에 있습니다. 어떻게 할까요?`,
  },

  importChoices: {
    point: "9,999.5 형식",
    comma: "9.999,5 형식",
    dmy: "일·월·년",
    mdy: "월·일·년",
    ymd: "년·월·일",
    dates: "이런 수는 연월 또는 연도",
    days: "시작일부터 센 일수",
    daysBefore: "일 전까지 진수",
    booked: "확정 계획: 각 호선을 그 자리에 배정",
    due: "새 계획의 조건: 그 도크에서만, 그 날짜까지",
    stay: "기공부터 진수까지: 그 기간이 도크 일수",
    release: "두 날짜 사이의 슬롯 하나",
    dock_days: "선박은 도크 일수만큼 도크에 머묾",
    margin: "마진이 있는 선박은 수주 문의이며, 그 금액을 잃고 거절할 수 있음",
    late_cost: "지연 비용이 있는 선박은 하루마다 그 비용을 내고 늦을 수 있음",
    max_load: "조선소의 부하는 한도를 넘지 않음",
    earlier: "항상 앞 슬롯",
    later: "항상 뒤 슬롯",
    nearest: "더 가까운 슬롯",
    day: (day) => `${formatNumber(day, 6)}일째`,
    sameDay: "인도일 당일",
    skip: "예, 제외하기",
    keep: "아니요, 그대로 읽기",
    number: "따로 두고 이름에 번호 붙이기",
    add: "나머지 값이 같은 선종은 척수 합치기",
    use: (date) => `${date} 사용`,
    startDate: "시작일",
  },

  share: {
    title: "링크로 공유",
    link: "링크",
    holdsScenario:
      "시나리오와 옵션, 현재 화면이 링크 자체에 담깁니다. 서버로 전송되는 것은 없으며, 링크가 있으면 누구나 볼 수 있습니다.",
    holdsExercise:
      "이 링크는 연습 문제를 엽니다. 풀고 있는 문제가 있으면 그 번호와 지금까지의 답, 힌트 기록이 담깁니다.",
    holdsLesson: "이 링크는 이 수업의 현재 단계를 엽니다. 내 시나리오는 담기지 않습니다.",
    copy: "링크 복사",
    copied: "복사됨",
    copyByHand:
      "브라우저가 복사를 허용하지 않았습니다. 링크가 선택되어 있으니 Ctrl+C 또는 ⌘C를 누르세요.",
    characters: (count) => `${formatNumber(count)}자.`,
    long: "일부 메일이나 메신저는 이렇게 긴 링크를 자릅니다. 파일로 보내는 편이 안전합니다.",
    local:
      "이 주소는 이 컴퓨터에서만 열립니다. 다른 사람과 공유하려면 웹 사이트에서 Dockmix를 열거나 파일을 보내세요.",
    qr: "링크의 QR 코드",
    noQr: "링크가 너무 길어 QR 코드로 만들 수 없습니다.",
    dense: "코드가 촘촘하므로 슬라이드 높이에 꽉 차게 넣으세요.",
    project: "전체 화면",
    png: "PNG로 저장",
    svg: "SVG로 저장",
  },
};
