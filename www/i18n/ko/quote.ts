// Quoting one more ship.

import type { quote as english } from "../en/quote.ts";
import { formatNumber } from "../format.ts";
import type { Translation } from "../wording.ts";

const upTo = (n: number) => (n > 1 ? `${formatNumber(n)}척까지` : "1척을");

export const quote: Translation<{ quote: typeof english }>["quote"] = {
  type: "선종",
  variant: (type, name) => `${type} (${name} 기준)`,
  from: "가장 이른 착수일",
  today: "오늘",
  name: "호선명",
  like: (name, sizes) => `${name} 기준: ${sizes}.`,
  tonnage: (weight) => `톤수 ${formatNumber(weight)}`,
  dockDays: (days) => `도크 ${formatNumber(days)}일`,
  onlyIn: (docks) => `${docks} 전용`,

  working: "견적 계산 중…",
  noPlan: "견적을 내려면 현재 입력에 맞는 계획이 있어야 합니다.",
  notADay: "일수를 입력하거나 비워 두세요.",
  notADate: "날짜를 YYYY-MM-DD로 입력하거나 비워 두세요.",
  failed: (why) => `견적을 내지 못했습니다: ${why}`,
  again: "다시 시도",

  offers: "견적안",
  earliest: "가장 빠른 안",
  cheapest: "가장 저렴한 안",
  both: "가장 빠르고 저렴한 안",
  moving: (n) => `${formatNumber(n)}척 이동안`,
  punctual: (n) => `추가 지연 없는 ${formatNumber(n)}척 이동안`,
  stay: (dock, day) => `${dock}, ${day} 착수`,
  sooner: (days) => `${formatNumber(days)}일 빠름`,
  later: (days) => `${formatNumber(days)}일 늦음`,
  extraCost: "추가 비용",
  batches: "배치",
  lateness: "지연",
  moves: "이동",
  shares: "배치 추가 없음",
  book: "배정",
  bookOffer: (offer, day) => `배정: ${offer}, ${day} 진수`,
  found: (n, day) => `견적안 ${formatNumber(n)}건. 가장 빠른 진수는 ${day}입니다.`,

  impossible: "조선소가 비어 있어도 자리가 없습니다.",
  crowded: (lacks) =>
    `선박을 옮기지 않으면 자리가 없습니다. 어디에 놓아도 ${lacks.join(" 또는 ")} 여유가 모자랍니다.`,
  length: "길이",
  capacity: "용량",
  max_batches: "배치 수",
  load: "부하 한도",
  noEarlier: (n) => `${upTo(n)} 옮겨도 더 빠른 날짜는 없습니다.`,
  noRoom: (n) => `${upTo(n)} 옮겨도 자리가 나지 않습니다.`,
  untried: "그보다 많이 옮기는 경우는 살펴보지 않았습니다.",
  tooMany: (n) => `${formatNumber(n)}척을 옮기는 경우는 너무 많아 다 살펴보지 못했습니다.`,

  adds: "배정하면 그 진수일을 납기로 하는 확정 수주가 추가됩니다.",
  keeps: "지금 보이는 계획도 함께 확정됩니다.",
  searching: "아직 탐색 중이므로, 끝나면 견적안이 바뀔 수 있습니다.",
  booked: (name, dock, day, moved) =>
    `${name} 배정 완료: ${dock}, ${day} 진수.${moved > 0 ? ` ${formatNumber(moved)}척을 옮겼습니다.` : ""}`,
};
