// The examples.

import type { examples as english } from "../en/examples.ts";

export const examples: typeof english = {
  threeDocks: "도크 3개",
  threeDocksNote: "길이, 용량, 비용이 서로 다른 도크에서 10개 선종 200척을 건조합니다.",
  oneDock: "도크 1개, Kim (2009)",
  oneDockNote: "척수는 논문의 예제 계획과 같습니다. 논문에 치수가 없어 치수는 저희가 정했습니다.",
  nineDocks: "도크 9개",
  nineDocksNote:
    "대형 조선소의 300척. 논문에서 가장 어려운 사례와 같은 규모이며 수치는 저희가 정했습니다.",
  lanesAndTandem: "레인과 세미 텐덤",
  lanesAndTandemNote: "레인이 둘인 넓은 도크, 부분 선체, 납기, 크레인 시간 한도를 다룹니다.",
  threeYears: "3개년, 도크 8개",
  threeYearsNote: "반기별 납기가 있는 240척의 일정을 날짜로 짜고 부하를 평준화합니다.",
  berthPlan: "선표, 70척",
  berthPlanNote:
    "여러 배치에 걸친 건조, 여름휴가, 수주 문의, 확정 계획을 다룹니다. 도크 치수는 공개된 값이고, 수주와 비용 등 나머지는 가상의 값입니다.",
  overbooked: "수주 초과",
  overbookedNote: "배치보다 수주가 많을 때 어떤 선박을 왜 건조하지 못하는지 보여 줍니다.",
  allDifferent: "서로 다른 선박 80척",
  allDifferentNote:
    "모두 다른 선박과 도크 9개. 어려운 탐색에서 하한과 비용이 좁혀지는 과정을 봅니다.",
};
