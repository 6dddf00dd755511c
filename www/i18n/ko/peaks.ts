// Cost against peak load.

import type { peaks as english } from "../en/peaks.ts";
import { formatNumber } from "../format.ts";
import type { Translation } from "../wording.ts";

export const peaks: Translation<{ peaks: typeof english }>["peaks"] = {
  title: "최대 부하와 비용",
  about:
    "부하를 낮추는 데 드는 비용입니다. 여러 한도마다 짧게 탐색해 찾은 최선의 계획을 보여 줍니다.",
  inForce: "모두 확정 계획을 재계획한 것으로, 이동 비용이 포함됩니다.",
  past: (load) =>
    `오늘 이전에 부하가 이미 ${load}에 이르러, 재계획으로는 그 아래로 낮출 수 없습니다.`,
  afresh: "확정 계획이 없다고 가정",
  helpAfresh: "점을 고르면 확정을 해제하고 그 한도를 설정합니다.",
  start: "차트 그리기",
  stop: "중지",
  resume: "계속",
  allProved: "모두 증명됨",
  longer: (seconds) => `${formatNumber(seconds)}초씩 더 탐색`,
  unlimited: "한도 없이 계산 중…",
  trying: (limit) => `한도 ${limit} 계산 중…`,
  done: (n) => `차트에 점이 ${formatNumber(n)}개 있습니다.`,
  failed: (why) => `계산하지 못했습니다: ${why}`,

  chart: (n) => `부하 한도 ${formatNumber(n)}개에서 찾은 최소 비용.`,
  limit: "부하 한도(일일 톤수)",
  cost: "비용",
  proved: "최소로 증명됨",
  unproved: "찾은 최선과 하한",
  short: "미건조 증가",
  help: "점을 고르면 그 한도가 설정됩니다.",
  table: "수치",
  bound: "하한",
  unbuilt: "미건조",
  proof: "증명",
  yes: "예",
  no: "아니요",

  point: (limit, cost) => `한도 ${limit}: 비용 ${cost}`,
  dearer: (extra) => `한도가 없을 때보다 ${extra} 증가`,
  isLeast: "최소로 증명됨",
  atLeast: (bound) => `증명되지 않음, 하한 ${bound}`,
  open: "증명되지 않음",
  shortPoint: (limit, n, isProved) =>
    `한도 ${limit}: 미건조 ${formatNumber(n)}척 증가, ${isProved ? "증명됨" : "증명되지 않음"}`,
  fixed: (limit) => `한도 ${limit}에서는 잠겼거나 이미 착수한 선박이 한도 때문에 빠집니다.`,
  set: (limit) => `부하 한도를 설정했습니다: ${limit}.`,
  remove: "한도 없애기",
};
