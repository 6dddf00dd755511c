// The classroom, which loads on demand.

import type { classroom as english } from "../en/classroom.ts";
import { formatNumber } from "../format.ts";
import type { Translation } from "../wording.ts";

export const classroom: Translation<typeof english> = {
  leftOut: {
    all: (rules) =>
      `강의실에서는 다음 규칙을 빼고 계산하므로 계획과 비용이 계획 페이지와 다를 수 있습니다: ${rules.join(", ")}.`,
    inForce: "확정 계획(배정, 이동 비용, 오늘)",
    stays: "도크 일수(선박은 배치 하나에만 머묾)",
    margins: "마진(수주 문의도 모두 건조)",
    lateness: "지연 비용(납기를 넘길 수 없음)",
    loadLimit: "부하 한도",
  },

  classroom: {
    classroom: "강의실 화면",
    lessons: "레슨",
    steps: "단계별 보기",
    pricing: "직접 해 보기",
    exercises: "연습 문제",
    compare: "방법 비교",
    experiment: "실험",
    present: "발표",
    fractions: "정확한 분수",
  },

  views: {
    pricing: "직접 패턴 찾기",
    branching: "직접 분지하기",
    compare: "여섯 가지 방법",
    smoothing: "가격 평활화",
  },

  scenarioMenu: {
    own: "계획 화면의 시나리오",
    write: "이 시나리오로 레슨 만들기",
    edit: "이 레슨 고치기",
    forget: "내 패턴 지우기",
  },

  runView: {
    reaching: (round) => `이 단계까지 계산 중: ${round}라운드…`,
    faults: "먼저 시나리오를 고쳐야 합니다.",
    mend: "계획 화면에서 고치기",
    unsolved:
      "이 시나리오에서는 교과서식 첫 주문제를 풀지 못했습니다. 계획 화면에서는 계획할 수 있습니다.",
    retry: "다시 시도",
  },

  status: {
    working: "계산 중…",
    unsaved: "브라우저가 작업을 저장하지 못했습니다. 탭을 닫기 전에 링크를 보관하세요.",
    died: "솔버가 예기치 않게 멈췄습니다.",
  },

  names: {
    slots: (dock, slots) => `${dock}, 슬롯 ${slots}`,
    batches: (where) => `${where} 배치 수`,
    room: (where) => `${where}: 슬롯 수`,
    link: (ship, where) => `${ship} 부분 선체 연결 (${where})`,
  },

  stepper: {
    back: "이전 단계",
    forward: "다음 단계",
    play: "재생",
    pause: "일시 정지",
    speed: (speed) => `속도 ${speed}`,
    step: "단계",
    plane: "쌍대 그림",
    keys: "← → 단계 · Shift: 라운드 · Space: 재생",
    skipped: (kept, all) => `${all}라운드 중 ${kept}개 보관`,
  },

  procedure: {
    procedure: "절차",
    round: (round) => `${round}라운드`,
    start: "단순한 패턴에서 시작",
    repeat: "반복",
    master: "완화된 주문제 풀기",
    prices: "쌍대 가격 구하기",
    knapsack: "배낭 문제 풀기",
    bound: "감소 비용이 음수이면 그 패턴을 추가",
    until: "추가할 것이 없을 때까지",
    rounding: "올림하거나",
    integer: "정수로 풀거나",
    tree: "분지평가법 쓰기",
    answer: "계획 반환",
  },

  stageNames: {
    start: "문제",
    master: "주문제",
    prices: "가격",
    knapsack: "배낭",
    bound: "하한",
    rounding: "올림",
    integer: "정수 풀이",
    tree: "트리",
    answer: "답",
  },

  stage: {
    remarks: "풀이",
    part: (shown, all) => `${all}개 중 ${shown}개를 표시합니다.`,
  },

  venuePicker: {
    docks: "도크",
  },

  workedSum: {
    cost: "배치 비용",
    reducedCost: "감소 비용",
    others: (n) => `나머지 ${n}개 항`,
  },

  start: {
    title: "문제",
    task: (ships, docks) =>
      `도크 ${docks}개에서 선박 ${formatNumber(ships)}척을 최소 비용으로 건조합니다. 건조 혼합(패턴)은 한 배치에 함께 들어가는 선박의 조합이며, 한 선종만 담은 가장 단순한 것에서 시작합니다.`,
    hopeless: (ships) =>
      `${formatNumber(ships)}척은 어느 도크에서도 건조할 수 없어 주문제에서 뺍니다.`,
    patterns: "초기 건조 혼합",
    ship: "선종",
    dock: "도크",
    length: "길이",
    weight: "톤수",
    capacity: "용량",
    ordered: "수주",
    cost: "비용",
    batches: "배치 수",
  },

  master: {
    title: (round) => `${round}라운드: 주문제`,
    first: (patterns, cost) =>
      `제한된 주문제는 건조 혼합 ${patterns}개를 각각 몇 번 쓸지 정합니다(분수 허용). 최소 비용은 ${cost}입니다.`,
    fell: (added, before, after) =>
      `새 건조 혼합 ${added}개를 넣고 주문제를 다시 풀면 비용이 내려갑니다(${before} → ${after}).`,
    stayed: (cost) =>
      `비용은 그대로 ${cost}입니다. 감소 비용이 음수인 건조 혼합만 비용을 낮출 수 있고, 그마저도 처음에는 가격만 바꾸기도 합니다.`,
    penalised: (ships, penalty) =>
      `한도 때문에 ${ships}척은 미배정이며, 벌점은 한 척당 ${penalty}입니다.`,
    matrix: "제한된 주문제",
    objective: "모든 배치의 비용",
    demand: "선종별 수주량",
    limit: "도크별 배치 한도",
    where: "건조 혼합 $j$: 선종 $i$의 척수 $a_ij$, 비용 $c_j$, 횟수 $x_j$.",
    others: "나머지",
    unplanned: "미배정",
    cost: "비용",
    joined: "새로 들어온 건조 혼합",
  },

  matrix: {
    pattern: "건조 혼합",
    cost: "비용",
    amount: "횟수",
    new: "신규",
    yours: "내 패턴",
    unplanned: "미배정",
    limit: "조건",
    part: (columns, ofColumns, rows, ofRows) =>
      `건조 혼합 ${ofColumns}개 중 ${columns}개, 행 ${ofRows}개 중 ${rows}개를 표시합니다. 신규 항목과 많이 쓰이는 항목이 우선입니다.`,
  },

  prices: {
    title: (round) => `${round}라운드: 쌍대 가격`,
    meaning: "주문제의 쌍대 가격은 지금 각 선박의 가치를 나타냅니다.",
    dearest: (ship, price) => `${ship} 한 척을 더 지으면 비용이 약 ${price} 늘어납니다.`,
    free: (ship) => `${ship}의 가격은 0입니다. 어차피 남는 자리에 들어가기 때문입니다.`,
    binding: (limit, saving) => `${limit} 한도가 꽉 찼습니다. 하나 늘리면 약 ${saving} 절감됩니다.`,
    prices: "쌍대 가격",
    ship: "선종",
    limit: "한도",
    price: "가격",
    before: "이전 라운드",
    objective: "가치의 합",
    fair: "기존 건조 혼합마다",
    where: "$π_i$: 선종 $i$의 가격.",
    whereLimits: "$π_i$: 선종 $i$의 가격. $μ_k$: 한도 $u_k$의 가격(0 이하).",
    adds: "가격을 모두 더하면 비용과 같습니다",
    cost: "비용",
  },

  breakEven: {
    title: "검산: 쓰이는 건조 혼합은 모두 가치와 비용이 같습니다",
    cost: "배치 비용",
  },

  knapsack: {
    title: (round, dock) => `${round}라운드: ${dock && `${dock}의 `}배낭 문제`,
    best: (mix) => `이 가격에서 가치가 가장 큰 조합은 ${mix}입니다.`,
    nothing: "여기에 들어가는 선박은 모두 가격이 0입니다.",
    improves: (reduced) => `감소 비용은 ${reduced}입니다. 비용보다 가치가 큽니다.`,
    idle: (reduced) => `감소 비용이 음수가 아니므로(${reduced}) 이 도크에서는 더할 것이 없습니다.`,
    states: "동적 계획법",
    winner: "최선의 건조 혼합",
    tooMany: "이 배낭 문제는 상태가 너무 많아 표시하지 않습니다. 레슨에 작은 예가 있습니다.",
    where: "선종별 척수 $a_i$를 수주량 이내에서 고릅니다.",
    objective: "감소 비용",
    length: "길이",
    weight: "용량",
  },

  states: {
    ships: "선박",
    length: "길이",
    weight: "톤수",
    worth: "가치",
    empty: "없음",
    best: "최선",
    dropped: "다음 단계에서 탈락",
    key: "표마다 가격이 있는 선종을 하나씩 더 넣어 봅니다. 다음 표에 자리를 더 쓰지 않으면서 가치가 같거나 큰 상태가 있으면 줄을 그어 버립니다.",
  },

  bound: {
    title: (round) => `${round}라운드: 상한과 하한`,
    between: (bound, value) =>
      `가능한 모든 건조 혼합을 쓴 완화 문제의 비용은 ${bound} 이상 ${value} 이하입니다.`,
    priced: (joining) =>
      `감소 비용이 음수인 건조 혼합 ${joining}개를 찾았으므로 반복을 계속합니다.`,
    student: "내 패턴을 주문제에 넣고 반복을 계속합니다.",
    cut_short: "시나리오가 커서 교과서식 반복이 느리므로 여기서 멈춥니다.",
    converged: (value, patterns) =>
      `감소 비용이 음수인 건조 혼합이 없으므로 반복이 끝납니다. 상한과 하한이 ${value}에서 만납니다. 건조 혼합 ${patterns}개만으로 가능한 모든 것을 쓴 것과 같은 값을 얻었습니다.`,
    penalised: "이 값에는 미배정 선박의 벌점이 들어 있습니다.",
    chart: "완화 문제의 값과 하한",
    value: "주문제 비용",
    bound: "최고 하한",
    gap: "갭",
    round: "라운드",
    ratio: "최선의 패턴의 가치 ÷ 비용",
    why: "모든 가격을 ρ로 나누면 어떤 건조 혼합도 가치가 비용을 넘지 않습니다. 따라서 어떤 계획도 다음보다 쌀 수 없습니다.",
  },

  plane: {
    title: (round, stage) => `${round}라운드: 평면에서 본 ${stage}`,
    plane: "두 가격의 평면",
    drawing: (lines, prices) =>
      `패턴 ${lines}개의 직선이 가능한 가격의 영역을 둘러쌉니다. 가격은 ${prices}입니다.`,
    axis: (ship) => `${ship} 가격`,
    region: "기존 패턴이 허용하는 가격",
    best: "최선",
    lines:
      "패턴마다 직선이 하나 있습니다. 그 위에서는 선박의 가치가 배치 비용과 같습니다. 가격은 모든 직선의 안쪽에 있어야 합니다.",
    cut: "새 패턴의 직선이 이전 꼭짓점을 잘라 냈으므로 가격이 움직여야 합니다.",
    corner: (value) =>
      `가격은 수주 전체의 가치가 가장 큰 꼭짓점에 놓입니다. 그 가치(${value})가 주문제의 비용이며, 점선 위에서는 가치가 같습니다.`,
    beyond:
      "배낭 문제는 가격이 가장 많이 넘어선 직선의 패턴을 찾습니다. 빨간 부분이 잘려 나갑니다.",
    within: "최선의 패턴의 직선도 꼭짓점 안쪽을 지나지 않으므로 잘리는 곳이 없습니다.",
    scaled: (bound) =>
      `최선의 패턴의 직선에 닿을 때까지 가격을 0 쪽으로 당기면 모든 패턴이 허용하는 가격이 됩니다. 그곳에서 수주 전체의 가치(${bound})가 하한입니다.`,
    met: (value) =>
      `이 꼭짓점은 아직 모르는 패턴까지 모두 허용합니다. 반복은 ${value}에서 끝납니다.`,
    unfair: "최선의 패턴은 비용보다 가치가 큽니다.",
    fair: "어떤 패턴도 가치가 비용을 넘지 않습니다.",
    drag: "가격을 끌어서 배낭 문제의 답이 바뀌는 것을 보세요.",
    back: "꼭짓점으로 돌아가기",
  },

  wholeNumbers: {
    rounding: "올림",
    integer: "정수 풀이",
    roundingWhy: "배치는 쪼갤 수 없으므로, 가장 빠른 방법은 모든 횟수를 올림하는 것입니다.",
    integerWhy: (patterns) =>
      `논문의 마지막 단계는 지금까지 찾은 건조 혼합 ${patterns}개만으로 주문제를 정수로 푸는 것입니다.`,
    costs: (cost) => `남는 선박을 빼고 나면 비용은 ${cost}입니다.`,
    cutShort: "탐색은 도중에 중단되었습니다.",
    pattern: "건조 혼합",
    relaxed: "완화 해",
    whole: "정수",
    each: "모든 건조 혼합에 대해",
    sum: (cost) => `이 배치들의 비용 합은 ${cost}이지만, 비게 된 배치는 운영하지 않습니다.`,
    roundingDoubt:
      "분수인 건조 혼합마다 배치 하나를 거의 낭비할 수 있습니다. 정수를 더 현명하게 고를 수 있을까요?",
    integerDoubt:
      "이 건조 혼합들은 완화 문제를 위해 고른 것입니다. 최적의 정수 계획에는 가격 결정 문제가 찾을 이유가 없었던 건조 혼합이 필요할 수 있습니다.",
  },

  tree: {
    title: (node) => `분지평가법: 노드 ${node}`,
    tree: "탐색 트리",
    root: "루트",
    allDocks: "전체",
    count: (docks) => `${docks} 배치 수`,
    inSlots: (dock, slots) => `${dock}, 슬롯 ${slots}`,
    bound: (bound) => `하한 ${bound}`,
    relaxes: (value, bound) =>
      `여기서 열 생성의 값은 ${value}이므로, 이 노드 아래의 계획은 비용이 ${bound} 이상입니다.`,
    bounded: (bound) => `이 노드 아래의 계획은 비용이 ${bound} 이상입니다.`,
    toBeat: "현재 최선의 계획",
    how: "계획 화면이 쓰는 실제 탐색이며, 최초 적합 계획에서 새로 시작합니다. 각 노드는 규칙을 하나 더한 같은 반복입니다. 하한은 정수 배치로 가능한 비용으로 올림합니다. 배치 수가 정해지면 반올림과 가격 결정을 되풀이하는 다이빙으로 계획을 찾습니다.",
  },

  outcomeNames: {
    open: "대기",
    branched: "분지",
    bounded: "더 싼 계획 없음",
    infeasible: "계획 없음",
    solved: "하한과 같은 계획",
  },

  outcomeReasons: {
    open: "",
    branched: (best) => `현재 최선(${best})보다 나을 수 있으므로 노드를 둘로 나눕니다.`,
    bounded: (best) => `이미 비용 ${best}인 계획이 있으므로 노드를 닫습니다.`,
    infeasible: "이 규칙으로는 어떤 건조 혼합으로도 수주량을 채울 수 없으므로 노드를 닫습니다.",
    solved: (best) => `비용 ${best}인 계획을 찾았으므로 노드를 닫습니다.`,
  },

  answer: {
    title: "답",
    found: (batches, cost) => `배치 ${formatNumber(batches)}회, 비용 ${cost}.`,
    proved: "더 싼 계획이 있을 수 있는 노드가 남지 않았으므로, 이보다 싼 계획은 없습니다.",
    unproved: (bound) => `증명 없이 탐색이 끝났습니다. 어떤 계획도 비용이 ${bound} 이상입니다.`,
    partTree: "트리가 커서 앞부분만 표시했습니다.",
    plan: "계획",
  },

  ladder: {
    way: "지금까지",
    cost: "비용",
    relaxation: "완화 문제",
    lastMaster: "마지막 주문제",
    integer: "정수 풀이",
    none: "계획 없음",
    short: (cost, ships) => `${cost} (미건조 ${ships}척)`,
  },

  pricing: {
    title: (round) => `${round}라운드: 가격 결정 문제가 되어 보기`,
    now: (cost) => `주문제의 비용은 ${cost}입니다.`,
    task: "가치의 합이 배치 비용보다 커지도록 도크에 선박을 채워 보세요.",
    finished:
      "이제 비용보다 가치가 큰 조합은 없습니다. 직접 넣어 보며 반복이 끝나는 이유를 확인하세요.",
    dock: "내 패턴",
    restart: "1라운드부터 다시",
    nothing: "도크에서 건조할 선박이 없습니다.",
  },

  offers: {
    ship: "선종",
    length: "길이",
    weight: "톤수",
    price: "가격",
    count: "도크 안",
    more: (ship) => `${ship} 넣기`,
    fewer: (ship) => `${ship} 빼기`,
  },

  pricingVerdict: {
    length: "길이",
    weight: "톤수",
    reduced: "감소 비용",
    empty: "도크가 비어 있습니다.",
    too_long: "도크 길이를 넘습니다.",
    lanes: "길이의 합은 맞지만 레인에 나누어 넣을 수 없습니다.",
    too_heavy: "도크 용량을 넘습니다.",
    resource: "도크의 다른 자원 한도를 넘습니다.",
    known: "주문제에 이미 있는 건조 혼합입니다.",
    useless: "들어가지만 가치가 비용보다 크지 않습니다.",
    improves: "들어가고, 비용보다 가치가 큽니다.",
    add: "주문제에 추가",
    compare: "동적 계획법과 비교",
    matched: (best) => `동적 계획법의 최선은 ${best}입니다. 내 패턴도 똑같이 좋습니다.`,
    behind: (best) => `동적 계획법의 최선은 ${best}입니다.`,
  },

  brancher: {
    title: "직접 분지하기",
    task: "열린 노드를 고르고, 정수가 아닌 배치 수를 기준으로 나누세요.",
    proved: (cost, nodes) =>
      `열린 노드가 없으므로 비용 ${cost}의 계획이 최적입니다. 노드 ${nodes}개로 증명했습니다.`,
    hopeless: "열린 노드도 계획도 없습니다. 이 도크들로는 모든 선박을 건조할 수 없습니다.",
    bound: "하한",
    best: "최선의 계획",
    undo: "되돌리기",
    relaxation: (node, cost) => `노드 ${node}: 완화 문제의 비용 ${cost}`,
    unbuilt: (node) => `노드 ${node}: 이 규칙으로는 수주량을 채울 수 없습니다`,
    rules: "나누는 방법",
    split: (counted, below, above) => `${counted} ${below} 또는 ${above}`,
    stuck: "이 규칙들로는 노드를 나눌 수 없어 열린 채로 남습니다.",
    how: "하한은 완화 문제의 값을 정수 배치로 가능한 비용까지 올린 것입니다. 패턴의 상한에는 그 패턴의 일부인 패턴도 함께 셉니다.",
    tooLarge: "이 트리는 여기서 풀기에 너무 오래 걸립니다. 레슨에 작은 예가 있습니다.",
  },

  approaches: {
    first_fit: "내림차순 최초 적합",
    exchange: "교환 탐색",
    compact: "컴팩트 모형",
    rounding_up: "올림",
    paper: "논문의 절차",
    branch_and_price: "분지평가법",
  },

  compare: {
    title: "이 시나리오를 계획하는 여섯 가지 방법",
    intro:
      "모두 지금 이 자리에서 실행하고, 모든 계획이 같은 정확한 검증을 거칩니다. 계획이 얼마나 좋은지는 하한이 있어야 알 수 있습니다.",
    run: "여섯 가지 모두 실행",
    limit: "방법별 제한 시간",
    lpFile: "컴팩트 모형 LP 파일",
    table: "방법별 결과",
    method: "방법",
    cost: "비용",
    bound: "하한",
    idle: "유휴 길이",
    time: "시간",
    remarks: "비고",
  },

  smoothing: {
    title: "라운드별 가격",
    same: (value) => `두 실행은 같은 패턴에서 시작해 같은 완화 값(${value})에서 끝납니다.`,
    quicker: "주문제의 가격은 크게 흔들려서, 곧 쓸모없어질 패턴을 찾게 됩니다.",
    noQuicker: "여기서는 평활화로 라운드가 줄지 않습니다. 선종이 많을 때 효과가 있습니다.",
    cutShort:
      "두 실행은 같은 패턴에서 시작합니다. 시나리오가 커서 둘 다 끝나기 전에 시간이 다 되었습니다.",
    charts: "가장 많이 흔들리는 가격",
    plain: "라운드 수, 그대로",
    smoothed: "라운드 수, 평활화",
    plainPrices: (rounds) => `주문제의 가격 그대로: ${rounds}라운드`,
    smoothedPrices: (rounds) => `평활화한 가격: ${rounds}라운드`,
    priced: "배낭 문제가 보는 가격",
    where:
      "$π_m$: 주문제의 가격. $π_c$: 지금까지 하한이 가장 좋았던 가격으로, 처음에는 선박 크기에 비례합니다. 패턴을 찾지 못하면 $α$를 0까지 낮춥니다.",
    planner: "계획 화면의 솔버는 이에 더해 한 라운드에 여러 패턴을 넣고, 빠른 탐색부터 시도합니다.",
  },

  attempt: {
    first_fit: "긴 선박부터, 자리가 있는 첫 배치에",
    exchange: "배치마다 선박을 맞바꿈 (Lee 등의 방식)",
    compact: "모든 배치를 담은 정수 모형, 최초 적합 계획에서 시작",
    rounding_up: "열 생성 뒤 횟수를 모두 올림",
    paper: "열 생성 뒤 찾은 건조 혼합만으로 정수 풀이",
    branch_and_price: "트리의 모든 노드에서 열 생성",
    proved: "최적 증명",
    timedOut: "제한 시간에 멈췄습니다.",
    wholeOnly: "세미 텐덤 건조는 쓰지 못합니다.",
    above: (share) => `최선보다 ${share} 비쌉니다.`,
  },

  refusals: {
    semi_tandem: "필수 세미 텐덤 건조 조건을 지킬 수 없습니다.",
    shortfall: "모든 선박을 건조해야 하는 방법인데, 그런 계획을 찾지 못했습니다.",
    overrun: (dock) => `올림하면 ${dock}의 배치 한도를 넘습니다.`,
    unpaired: "올림하면 세미 텐덤 선박의 부분 선체가 짝을 잃습니다.",
    too_large: (most) => `모형의 변수가 ${most}개를 넘습니다.`,
    time_limit: "제한 시간 안에 계획을 찾지 못했습니다.",
    numerical: "수치 오차 때문에 정확한 검증을 통과하는 계획을 얻지 못했습니다.",
  },

  runButton: {
    stop: "중지",
    idle: "",
    running: (done, all) => `${all}개 중 ${done + 1}번째 실행 중…`,
    stopped: "중지했습니다.",
    finished: "끝났습니다.",
  },

  experiment: {
    title: "Kim(2009)의 표 1 다시 돌리기",
    intro:
      "도크 1~9개에 논문의 절차를 적용합니다. 논문의 데이터는 공개되지 않아 여기의 조선소는 무작위로 만든 우리 것입니다. 추세만 비교할 수 있습니다.",
    run: "실험 실행",
    seed: "무작위 조선소 번호",
    table: "우리 결과와 논문의 결과",
    charts: "추세",
    docks: "도크",
    ships: "선박",
    idle: "유휴 길이",
    gap: "갭",
    seconds: "시간",
    ours: "우리",
    paper: "논문",
    notes:
      "갭은 정수 계획과 완화 해의 차이입니다. 논문의 시간은 당시 PC에서 AMPL/CPLEX로 완화 문제를 푼 시간입니다.",
    timedOut: "* 제한 시간에 멈춤.",
    chart: (measure) => `조선소 규모에 따른 ${measure}. 수치는 표에 있습니다.`,
    size: "도크 수 (9+: 선박 300척)",
  },

  lessonList: {
    title: "열 생성법이 생각하는 과정 보기",
    intro:
      "마지막을 뺀 모든 레슨은 손으로 검산할 수 있을 만큼 작습니다. 질문의 답을 먼저 짐작한 뒤 한 단계씩 따라가 보세요.",
    lessons: "레슨",
    own: "계획 화면의 시나리오로 보기",
    write: "그 시나리오로 레슨 만들기",
    mine: "내 레슨",
  },

  question: {
    reveal: "답 보기",
  },

  lessons: {
    patternsTitle: "왜 패턴인가",
    patternsPoint:
      "길이를 더하기만 하면 선박을 자를 수 있는 것처럼 다루게 됩니다. 패턴은 선박을 통째로 다루므로 하한이 훨씬 좋습니다.",
    patternsQuestion: (f) =>
      `이 선박들을 한 줄로 이으면 도크 ${f.docks}개 길이입니다. 배치 ${f.batches}회로 모두 건조할 수 있을까요?`,
    patternsAnswer: (f) =>
      `아니요. 패턴을 분수 횟수로 써도 ${f.relaxation}회가 필요하므로 정수로는 최소 ${f.cost}회이고, 그런 계획이 실제로 있습니다. 컴팩트 모형의 완화 문제는 길이의 합만 봅니다.`,

    pricesTitle: "쌍대 가격의 뜻",
    pricesPoint:
      "선박의 가격은 한 척을 더 지을 때 늘어나는 비용입니다. 도크 길이에서 차지하는 몫과는 다릅니다.",
    pricesQuestion: "벌크선을 한 척 더 지으면 완화 문제의 비용은 얼마나 늘까요? 피더선은요?",
    pricesAnswer: (f) =>
      `벌크선의 최종 가격은 ${f.bulker}이고, 한 척 늘리면 완화 문제의 값이 그만큼 오릅니다(${f.before} → ${f.after}). 피더선의 가격은 ${f.feeder}입니다. 들어갈 빈자리가 남아 있기 때문입니다.`,
    pricesVariant: "벌크선 한 척 추가",

    capacityTitle: "두 번째 제약이 걸릴 때",
    capacityPoint:
      "도크는 길이뿐 아니라 톤수도 제한합니다. 배낭 문제만 바뀌고 주문제는 그대로입니다.",
    capacityQuestion: "벌크선이 가장 깁니다. 가격도 가장 높을까요?",
    capacityAnswer: (f) =>
      `아니요. 짧고 무거운 크루즈선의 가격은 ${f.cruise}, 벌크선은 ${f.bulker}입니다. 용량 제한을 없애면 크루즈선은 ${f.lightCruise}까지 내려가고, 배치는 ${f.cost}회에서 ${f.lightCost}회로 줄어듭니다.`,
    capacityVariant: "용량 제한 없음",

    rootTitle: "루트의 패턴이 최적을 놓칠 때",
    rootPoint:
      "가격 결정 문제는 완화 문제에 필요한 패턴만 찾습니다. 최적의 정수 계획에는 다른 패턴이 필요할 수 있습니다.",
    rootQuestion:
      "반복이 끝나면 빠진 패턴이 없다는 것이 증명됩니다. 그렇다면 그 패턴들로 푼 정수 해도 최적일까요?",
    rootAnswer: (f) =>
      `아니요. 그 증명은 완화 문제(${f.relaxation})에 대한 것입니다. 찾은 패턴만으로는 ${f.integer}회가 필요하지만, 분지평가법은 패턴을 계속 찾아 ${f.cost}회짜리 계획을 얻습니다.`,

    docksTitle: "비용이 다른 도크",
    docksPoint: "도크마다 배낭 문제가 따로 있고, 배치 한도에도 가격이 있습니다.",
    docksQuestion:
      "큰 도크는 배치 비용이 더 비쌉니다. 그래도 배치를 한 번 더 쓸 권리에 돈을 낼 만할까요?",
    docksAnswer: (f) =>
      `네, ${f.saving}까지는 낼 만합니다. 이것이 배치 한도의 가격이며, 한 척당으로는 큰 도크가 더 싸기 때문입니다. 배치를 하나 늘리면 계획의 비용이 내려갑니다(${f.before} → ${f.after}).`,
    docksVariant: "큰 도크 배치 추가",

    lanesTitle: "레인을 더하면 안 되는 이유",
    lanesPoint:
      "논문은 넓은 도크를 긴 도크 하나로 보자고 제안합니다. 그러면 지을 수 없는 계획이 나옵니다.",
    lanesQuestion: (f) => `${f.lane} m 레인 두 개는 ${f.sum} m 레인 하나와 같을까요?`,
    lanesAnswer: (f) =>
      `아니요. 레인을 더하면 컨테이너선 세 척을 한 배치에 넣어 ${f.promised}회면 된다고 나옵니다. 그러나 한 레인에는 한 척만 들어가므로 실제로는 ${f.cost}회가 필요합니다.`,
    lanesVariant: "레인 합치기",

    planeTitle: "쌍대 그림",
    planePoint:
      "가격 쪽에서 보면 새 패턴은 절단면입니다. 가격 결정 문제는 가장 깊은 절단을 찾습니다.",
    planeQuestion:
      "패턴이 늘수록 가능한 가격은 줄어듭니다. 한번 내린 가격이 다시 오를 수 있을까요?",
    planeAnswer: (f) =>
      `네. 피더선의 가격은 ${f.feeder} 순으로 바뀝니다. 영역은 줄어들기만 하지만 최적 꼭짓점은 옆으로도 움직입니다. 결코 오르지 않는 것은 수주 전체의 가치입니다(${f.worth}).`,

    smoothingTitle: "솔버가 빠른 이유",
    smoothingPoint:
      "주문제의 가격은 라운드마다 흔들립니다. 안정된 가격은 필요한 패턴을 더 일찍 찾습니다.",
    smoothingQuestion: "배낭 문제에 주문제의 것과 다른 가격을 주어도 반복이 최적에서 끝날까요?",
    smoothingAnswer: (f) =>
      `네. 게다가 ${f.plain}라운드가 ${f.smoothed}라운드로 줄어듭니다. 어떤 가격이든 하한을 주고, 반복은 그 하한이 주문제의 비용과 만날 때에만 끝나기 때문입니다.`,
  },

  lessonNames: {
    Dock: "도크",
    "Big dock": "큰 도크",
    "Small dock": "작은 도크",
    Tanker: "유조선",
    Bulker: "벌크선",
    Feeder: "피더선",
    Cruise: "크루즈선",
    Container: "컨테이너선",
  },
};
