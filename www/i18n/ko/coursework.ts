// What students hand in, and what teachers set.

import type { coursework as english } from "../en/coursework.ts";
import type { Translation } from "../wording.ts";

export const coursework: Translation<typeof english> = {
  exercises: {
    title: "손으로 풀어 보기",
    intro: "학번을 넣으면 종이와 연필로 풀 수 있는 나만의 조선소가 만들어집니다.",
    seed: "학번 또는 아무 낱말",
    start: "시작",
    begun: "이어서 풀기",
    rounds: "라운드마다 주문제의 해, 가격, 패턴, 하한을 구합니다. 마지막에는 정수 계획을 세웁니다.",
    marking: "맞는 답은 모두 인정하고, 그 답에서 이어 갑니다. 틀린 답에는 어긴 조건을 알려 줍니다.",
    handing: "풀이는 이 브라우저에 저장됩니다. 다 풀면 제출할 링크가 나옵니다.",
    forTeachers:
      "교수자용: 이 화면에서 공유를 누르면 과제 링크가 만들어집니다. 같은 번호는 늘 같은 문제이므로, 새 문제가 필요하면 번호 앞에 주차를 붙이게 하세요.",
  },

  ownLesson: {
    untitled: "제목 없는 레슨",
    heading: "제목과 질문",
    title: "제목",
    question: "질문",
    answer: "답",
    note: "이 단계에 남길 메모",
    how: "질문은 레슨의 처음에, 답은 끝에 나옵니다. 이어서 단계를 넘기며 원하는 곳에 메모를 쓰세요.",
    share: "링크 또는 QR 코드",
    done: "완료",
  },

  sheet: {
    title: "인쇄용 연습 문제",
    set: "세트 이름",
    count: "문제 수",
    print: "인쇄",
    about: "서로 다른 문제가 한 쪽에 하나씩 나오고, 끝에 정답표가 붙습니다.",
    name: "이름",
    task: "아래 패턴에서 시작하는 열 생성법으로, 수주한 선박을 가장 적은 배치로 건조하세요. 라운드마다 주문제의 해와 비용 z, 쌍대 가격, 감소 비용이 가장 작은 패턴, 하한 z/ρ(ρ는 그 패턴의 가치)를 구합니다. 음수인 감소 비용이 없으면 멈추고, 찾은 패턴으로 최선의 정수 계획을 세우세요.",
    round: "라운드",
    amounts: "횟수와 비용",
    prices: "가격",
    pattern: "패턴과 감소 비용",
    bound: "하한",
    plan: "정수 계획",
    planned: (plan, batches) => `정수 계획: ${plan}, 배치 ${batches}회.`,
    key: "정답표",
    others:
      "최적해가 여럿이면 다른 답도 맞으며, 마지막 z는 모두 같습니다. 채점하려면 Dockmix 강의실에서 그 문제를 열고 답을 입력하세요.",
  },

  exercise: {
    named: (seed) => `연습 문제 ${seed}.`,
    yard: (length) => `도크 길이는 ${length} m이고, 배치 비용은 1입니다.`,
    yours: "내 답",
    check: "채점",
    right: (answer) => `정답: ${answer}`,
    typing: "2, 0.5, 13/3, 4 1/3처럼 입력하세요. 빈칸은 0입니다.",
    decimals: "소수는 입력한 값 그대로 계산하므로 3분의 1은 1/3로 쓰세요.",
    hint: "힌트",
    worked: "풀이 보기",
    soFar: "지금까지의 답",
    leave: "다른 문제",
    finished: (seed) => `연습 문제 ${seed} 완료`,
    optimal: (batches) =>
      `배치 ${batches}회짜리 계획입니다. 완화 문제의 값을 올림한 것과 같으므로 더 적은 계획은 없습니다.`,
    gap: (batches, least) =>
      `이 패턴들로는 배치 ${batches}회가 필요합니다. 완화 문제의 하한은 ${least}회이며, 다른 패턴으로 거기에 이를 수 있는지는 분지평가법으로만 알 수 있습니다.`,
    firstTry: "한 번에 맞힘",
    hints: "힌트",
    workedSteps: "풀이 본 횟수",
    handIn: "제출하기",
    replayed: "링크에는 입력한 내용이 담깁니다. 링크를 열면 모든 답을 다시 채점합니다.",
  },

  questionNames: {
    amounts: (round) => `${round}라운드: 주문제`,
    prices: (round) => `${round}라운드: 가격`,
    pattern: (round) => `${round}라운드: 패턴`,
    bound: (round) => `${round}라운드: 하한`,
    plan: "계획",
  },

  questions: {
    amounts: "가장 적은 배치로 수주량을 채우려면 각 패턴을 몇 번 써야 할까요? 분수도 됩니다.",
    prices: (value) => `주문제의 비용은 z = ${value}입니다. 선종별 최적 쌍대 가격을 구하세요.`,
    pattern:
      "내 가격에서 감소 비용이 음수인 패턴과 그 감소 비용을 구하세요. 그런 패턴이 없으면 감소 비용이 가장 작은 패턴을 쓰세요.",
    bound: (value) =>
      `주문제의 비용은 z = ${value}입니다. 내 가격에서 패턴의 최대 가치를 ρ라 할 때, 팔리 하한 z/ρ는 얼마일까요?`,
    plan: (value) =>
      `더 나은 패턴이 없으므로 완화 문제의 값은 ${value}입니다. 이 패턴들을 정수 번 써서 가장 적은 배치로 수주량을 채우세요.`,
  },

  hints: {
    amounts:
      "패턴은 많아야 세 개만 쓰면 됩니다. 새 패턴을 쓸모 있는 만큼 쓰고, 모자란 선종을 나머지 패턴으로 채우세요.",
    prices: "쓰는 패턴의 가치는 정확히 1입니다. 수주량보다 많이 짓는 선종의 가격은 0입니다.",
    pattern:
      "감소 비용은 1에서 선박 가격의 합을 뺀 값입니다. 긴 선박의 척수를 바꿔 가며 남는 자리를 가장 짧은 선박으로 채워 보세요.",
    bound: "ρ는 최선의 패턴에서 나옵니다. 내가 낸 패턴보다 나은 것이 있을 수 있습니다.",
    plan: "어떤 계획도 z를 올림한 값보다 적을 수 없습니다. 횟수를 내림한 뒤 모자란 선박을 살펴보세요.",
  },

  workings: {
    amounts: "나머지 패턴을 0으로 두면 선종별 제약은 다음과 같습니다.",
    prices:
      "내 해에서 가격은 다음을 만족해야 하고, 주문제의 다른 패턴도 가치가 1을 넘으면 안 됩니다.",
    pattern: "더 넣을 자리가 없는 패턴들의 가치는 다음과 같습니다.",
    bound: "최선의 패턴의 가치와 하한은 다음과 같습니다.",
    plan: "다음 배치로 수주량을 모두 채우며, 더 적게는 안 됩니다.",
  },

  mistakes: {
    number: (f) => `${f.entry}: 숫자가 아닙니다(“${f.figure}”). 2, 0.5, 13/3처럼 입력하세요.`,
    sign: (f) => `${f.entry}: 0보다 작을 수 없습니다.`,
    whole: (f) => `${f.entry}: 정수여야 합니다.`,
    demand: (f) => `${f.ship} 수주 ${f.ordered}척 중 ${f.figure}척만 건조합니다.`,
    least_cost: (f) => `배치 ${f.figure}회로 수주량은 채우지만, 더 적게도 할 수 있습니다.`,
    fair_prices: (f) => `이 가격에서는 ${f.pattern}의 가치(${f.figure})가 비용 1을 넘습니다.`,
    most_worth: (f) =>
      `가능한 가격이지만 수주 전체의 가치가 ${f.figure}입니다. 최적 가격에서는 ${f.value}입니다.`,
    length: (f) => `선박 길이의 합은 ${f.figure} m인데 도크는 ${f.room} m입니다.`,
    reduced_cost: (f) =>
      `패턴은 도크에 들어가지만, 1에서 가격의 합을 뺀 값은 입력한 값(${f.figure})과 다릅니다.`,
    improves: (f) => `감소 비용(${f.figure})은 맞지만, 음수도 아니고 최솟값도 아닙니다.`,
    proven: (f) =>
      `이 가격으로는 ${f.figure}만큼 증명되지 않습니다. 내 ρ보다 가치가 큰 패턴이 있습니다.`,
    tight: (f) => `${f.figure}도 하한이지만, 이 가격으로 더 높은 하한을 증명할 수 있습니다.`,
  },
};
