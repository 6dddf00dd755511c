// The plan in force, and what a replanning does to it.

import type { Change } from "../../run/change.ts";
import type { inForce as english } from "../en/in-force.ts";
import { formatNumber } from "../format.ts";
import type { Translation } from "../wording.ts";

function change(subject: string, figures: Change, isByHand: boolean): string {
  const { placed, cancelled, moved, delayed, advanced, declined, unbuilt, late, cost } = figures;
  const ships = (n: number) => `${formatNumber(Math.abs(n))}척`;
  const trend = (n: number) => (n > 0 ? "증가" : "감소");
  const other = placed > 0 || isByHand ? "다른 선박 " : "";
  const effects = [
    placed > 0 && `${ships(placed)} 배정`,
    cancelled > 0 && `${ships(cancelled)} 제외`,
    moved > 0 ? `${other}${ships(moved)} 이동` : `${other}이동 없음`,
    delayed > 0 && `${ships(delayed)} 지연`,
    advanced > 0 && `${ships(advanced)} 앞당김`,
    declined > 0 && `수주 문의 ${ships(declined)} 거절`,
    late !== 0 && `납기 초과 ${ships(late)} ${trend(late)}`,
    unbuilt !== 0 && `미건조 ${ships(unbuilt)} ${trend(unbuilt)}`,
    cost === 0 ? "비용 동일" : `비용 ${formatNumber(Math.abs(cost), 6)} ${trend(cost)}`,
  ];
  return `${subject}: ${effects.filter(Boolean).join(", ")}.`;
}

export const inForce: Translation<{ inForce: typeof english }>["inForce"] = {
  inForce: "확정 계획",
  keep: "이 계획 확정",
  keepHelp: "확정하면 입력을 고쳐도 이 계획에서 선박을 조금만 옮깁니다.",
  kept: "이 계획을 확정했습니다.",
  notKept: "이 계획을 확정하지 못했습니다. 확정 계획의 배정은 최대 20,000건입니다.",
  booked: (ships, locked) =>
    `${formatNumber(ships)}척${locked > 0 ? `, 잠금 ${formatNumber(locked)}척` : ""}`,
  moveCostHelp: "이보다 더 절감하거나 꼭 필요할 때만 선박을 옮깁니다.",
  todayHelp: "이 날보다 먼저 착수한 선박은 옮기지 않습니다.",
  quote: "선박 견적",
  release: "확정 해제",
  accept: "수락",
  revert: "변경 취소",
  showOffer: "보기",
  hideOffer: "확정 계획으로 돌아가기",

  change,
  byEdit: "변경의 영향",
  byClosure: "휴지의 영향",
  byHand: "직접 바꾼 결과",
  byReplanning: "재계획 결과",
  byOffer: "이 계획",
  byBetter: "더 나은 계획이 있습니다",
  costOfMoves: (cost) => `이동 비용 ${cost} 포함.`,
  unproven:
    "확정 계획이 최소 비용으로 증명되지 않아, 일부는 비용을 줄이기 위한 이동일 수 있습니다.",
  moves: "이동",
  from: "기존 배정",
  to: "이 계획",
  slot: (slot) => `슬롯 ${slot}`,
  unbooked: "배정 없음",
  notBuilt: "미건조",
  bookedShips: "배정 척수",
  lockedShips: "잠금 척수",

  useName: (name) => `“${name}” 사용`,
  unlock: "잠금 해제",
  drop: "배정 삭제",
  dropAll: (n) => `이 배정 ${formatNumber(n)}건 모두 삭제`,
};
