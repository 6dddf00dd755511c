// The toolbar, its notices, exporting and printing.

import type { toolbar as english } from "../en/toolbar.ts";
import { formatNumber } from "../format.ts";
import type { Translation } from "../wording.ts";

export const toolbar: Translation<typeof english> = {
  toolbar: {
    undo: "실행 취소",
    redo: "다시 실행",
    import: "가져오기",
    share: "공유",
    scenarios: "내 시나리오",
    saved: "저장됨",
    unsaved: "저장 안 됨",
    cancel: "취소",
    untitled: "이름 없는 시나리오",
    size: (docks, types) => `도크 ${formatNumber(docks)}개, 선종 ${formatNumber(types)}개`,
    dropHere: "여기에 놓으면 가져옵니다",
  },

  notices: {
    full: "브라우저 저장 공간이 가득 차서 변경 사항은 이 탭을 닫으면 사라집니다. 파일로 내려받거나 다른 시나리오를 삭제해 공간을 확보하세요.",
    blocked:
      "브라우저가 저장소를 차단하여 변경 사항이 저장되지 않습니다. 페이지를 떠나거나 새로 고치기 전에 내려받으세요.",
    forked: "다른 탭에서 같은 시나리오를 동시에 수정했습니다. 두 버전을 모두 보관했습니다.",
    unreadable: (count) => `저장된 시나리오 ${count}개를 열 수 없습니다. 삭제된 것은 없습니다.`,
    linked: "링크로 연 시나리오입니다. 내 작업은 그대로 있습니다.",
    failed: (why) =>
      `실행하지 못했으며 바뀐 것은 없습니다. 다시 시도하거나 페이지를 새로 고치세요. (${why})`,
    download: "내려받기",
    list: "내 시나리오 보기",
    dismiss: "닫기",
  },

  export: {
    export: "내보내기",
    scenario: "나중에 다시 가져올 파일",
    scenarioWorkbook: "시나리오 엑셀 파일 (xlsx)",
    scenarioJson: "시나리오 (JSON)",
    plan: "계획",
    noPlan: "계획 (현재 입력을 푼 뒤에 가능)",
    print: "인쇄 또는 PDF로 저장",
    planWorkbook: "계획 엑셀 파일 (xlsx)",
    planCsv: "계획 (CSV)",
    planJson: "계획 (JSON)",
    patterns: "도크 배치도 (SVG)",
    schedule: "일정과 부하 (SVG)",
    master: "주 문제 (LP)",
  },

  report: {
    slots: "슬롯",
    mix: "건조 혼합",
    inputs: "입력",
  },

  inputTable: {
    yes: "예",
    no: "아니요",
  },

  linkTroubles: {
    cut_off: "링크의 끝부분이 잘렸습니다. “.end”까지 전체를 복사하거나 링크를 다시 받으세요.",
    damaged: "링크가 손상되었습니다. 전달 중에 내용이 바뀌었으니 링크를 다시 받으세요.",
    newer: (version) =>
      `더 새로운 Dockmix에서 만든 버전 ${version} 링크입니다. 온라인 상태에서 페이지를 새로 고치세요.`,
    too_large: (megabytes) =>
      `링크에는 ${megabytes} MB까지만 담을 수 있습니다. 이 시나리오는 파일로 보내세요.`,
    too_long: (limit) => `링크는 ${limit}자를 넘을 수 없습니다. 이 시나리오는 파일로 보내세요.`,
    repeated_key: (key) => `이 링크에는 “${key}” 키가 두 번 나옵니다. 고친 링크를 다시 받으세요.`,
    unavailable: "링크를 처리하는 부분을 불러오지 못했습니다. 페이지를 새로 고치세요.",
  },
};
