//! The columns of the tables, and the headers under which people write them.

use crate::Role;

/// What a column's cells hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    Length,
    Weight,
    Money,
    Count,
    /// A further resource, in the user's own unit.
    Amount,
    /// A number of days.
    Duration,
    /// A day number, or a date that stands for one.
    Day,
    Date,
    DockNames,
    Boolean,
}

pub(crate) struct Field {
    /// As JSON spells it, with a dot for a nested field.
    pub name: &'static str,
    pub kind: Kind,
    /// Other headers, the most fitting first, without case, spaces or punctuation. One that starts
    /// with `?` is as usual in the other table, so it does not tell which table this is.
    pub aliases: &'static str,
    /// Headers of the key event in a berth plan that gives this field. They rank after the aliases.
    pub events: &'static str,
    /// One line for the template's guide.
    pub meaning: &'static str,
    /// Whether a workbook has its column only where a row fills it.
    pub if_used: bool,
    /// Whether its headers only suggest it: they say nothing of the table, and yield to any other
    /// field's. A workbook has a table's extra columns together, where a row fills one.
    pub is_extra: bool,
}

const fn field(
    name: &'static str,
    kind: Kind,
    aliases: &'static str,
    meaning: &'static str,
) -> Field {
    Field {
        name,
        kind,
        aliases,
        events: "",
        meaning,
        if_used: false,
        is_extra: false,
    }
}

impl Field {
    const fn or_event(self, events: &'static str) -> Self {
        Self { events, ..self }
    }

    const fn if_used(self) -> Self {
        Self {
            if_used: true,
            ..self
        }
    }

    const fn extra(self) -> Self {
        Self {
            is_extra: true,
            ..self
        }
    }
}

/// A column that is no field of a ship. Less the days at the quay, it gives the due day.
pub(crate) const DELIVERY: &str = "delivery";

#[rustfmt::skip]
const DELIVERY_COLUMN: Field =
    field(DELIVERY, Kind::Day, "deliverydate 납기 납기일 인도일 인도예정일", "")
        .or_event("dl dely deliv handover 인도 引渡 引渡し 引き渡し 竣工 納期 交船 交船期 交付 交期 交货期");

/// A column that is no field of a booking. The dock's calendar turns it into a slot.
pub(crate) const BOOKED_DAY: &str = "booked_day";

const BOOKED_COLUMN: Field = field(BOOKED_DAY, Kind::Day, "", "");

/// Among the keel layings it gives a release day, but it starts no stay in dock.
pub(crate) const STEEL_CUTTING: &str = "착공일";

const LAUNCHING: &str = "floatout floatoutdate launchdate 진수일 launching launch launched lc undocking \
    진수 進水 出渠 下水 出坞 出塢";

#[rustfmt::skip]
const SETTINGS: &[Field] = &[
    field("name", Kind::Text, "scenario scenarioname title 이름 시나리오 제목",
        "Free text."),
    field("clearance", Kind::Length, "gap spacing 간격 이격거리 여유간격",
        "Gap between neighbours in a lane. Blank: 0."),
    field("horizon_days", Kind::Day, "horizon planninghorizon enddate 계획기간 종료일",
        "Every batch ends by this day or date. Blank: no horizon."),
    field("start_date", Kind::Date, "planstart ?start 계획시작일 기준일 ?시작일",
        "The date of day 0. Needed where other cells hold dates."),
    field("version", Kind::Count, "버전",
        "The format version. Blank: 1."),
    field("today", Kind::Day, "오늘",
        "A stay that starts before this day or date must be booked, and is locked. Blank: 0.").if_used(),
    field("move_cost", Kind::Money, "costpermove 이동비용",
        "Of each booked ship that a plan moves. Blank: 0.").if_used(),
    field("max_load", Kind::Weight,
        "maximumload loadlimit maxloadperday maxdailyload 최대부하 부하한도 부하상한 最大負荷 負荷上限 最大负荷 负荷上限",
        "The yard's load, in weight a day, never passes this. Blank: unlimited.").extra(),
];

#[rustfmt::skip]
const DOCKS: &[Field] = &[
    field("name", Kind::Text,
        "dockname dock docks drydock buildingdock dockno dockid berth 도크명 도크이름 도크 도크번호 선대 이름 명칭 \
         ドック名 ドック 建造ドック 船渠 船台 船坞名称 船坞 船塢 坞号 ?名称 ?名稱 ?구분 ?区分",
        "Required, and unique."),
    field("length", Kind::Length, 
        "docklength usablelength len l ?loa 길이 도크길이 ?전장 長さ ドック長 长度 長度 坞长 长 ?全長",
        "Required. The length of each lane."),
    field("capacity", Kind::Weight,
        "dockcapacity weightcapacity maxweight weightlimit maxgt maxtonnage cap ?gt ?tonnage ?weight \
         용량 건조능력 능력 도크용량 최대톤수 최대중량 수용능력 ?총톤수 최대건조능력 최대능력 최대용량 maxcapacity \
         maximumcapacity buildingcapacity maxdwt 建造能力 最大建造能力 能力 容量 ?総トン数 ?总吨",
        "Total ship weight per batch. Blank: unlimited."),
    field("cost", Kind::Money, "costperbatch batchcost dockcost ?price 비용 배치비용 배치당비용 회당비용 費用 コスト 费用 成本",
        "Per batch. Blank: 1."),
    field("max_batches", Kind::Count,
        "maximumbatches batchlimit batches availablebatches slots 최대배치수 최대배치 배치수 최대횟수 최대회전수 회전수 \
         最大バッチ数 回転数 最大批次 批次数",
        "Blank: unlimited."),
    field("lanes", Kind::Count, "lane numberoflanes 레인 레인수 열수 レーン数 列数",
        "Rows of ships side by side. Blank: 1."),
    field("width", Kind::Length, "dockwidth breadth w b ?beam 폭 너비 도크폭 幅 ドック幅 宽度 寬度 坞宽 宽",
        "Of all lanes together. Blank: unlimited."),
    field("cycle_days", Kind::Duration,
        "cycle cycletime daysperbatch ?buildperiod 주기 주기일수 건조주기 회전주기 ?건조기간 サイクル 周期 週期 坞期",
        "The days that one batch takes. Blank: 1."),
    field("first_day", Kind::Day, "가동시작일",
        "Its first slot starts on this day or date. Blank: 0.").if_used(),
];

#[rustfmt::skip]
const SHIPS: &[Field] = &[
    field("name", Kind::Text,
        "shipname vesselname ship vessel hullno hullnumber hull shiptype vesseltype typeofship ships ?type ?class ?item \
         이름 선명 선박명 호선 호선번호 선종 선종명 선형 선박 명칭 \
         yardno yardnumber hno hullid newbuildingno nbno projectno 호선명 공사번호 선번 \
         船名 船番 番船 建造番号 工事番号 船号 船號 船体号 工程号 工程编号 船舶名称 船種 船型 船种 船舶类型 ?名称 ?名稱 ?구분 ?区分",
        "Required, and unique."),
    field("length", Kind::Length, 
        "loa lengthoverall overalllength lengthoa shiplength len l 길이 전장 선박길이 全長 長さ 总长 總長 全长 船长 船長 长度 長度",
        "Required. Length overall."),
    field("weight", Kind::Weight,
        "gt grosstonnage grosstons tonnage grt cgt tons tonnes dwt deadweight 총톤수 톤수 중량 무게 재화중량 재화중량톤수 \
         総トン数 総トン 总吨 总吨位 總噸 總噸位 トン数 吨位 噸位 重量 載貨重量 載貨重量トン数 载重吨 载重量 載重噸",
        "Tonnage, the measure of the work that it takes. Blank: 0."),
    field("demand", Kind::Count,
        "qty quantity orderqty orderquantity numberofships noofships count orders ordered units pcs \
         척수 수량 수요 수주량 수주척수 건조척수 주문수량 隻数 隻數 艘数 艘數 数量 數量",
        "How many to build. Blank: 1."),
    field("beam", Kind::Length, "breadth mouldedbreadth width b 선폭 폭 형폭 전폭 너비 型幅 全幅 船幅 幅 型宽 型寬 船宽 船寬 宽度",
        "A ship wider than one lane takes its length in every lane. Blank: 0."),
    field("docks", Kind::DockNames,
        "alloweddocks permitteddocks eligibledocks ?dock 허용도크 가능도크 건조가능도크 지정도크 ?도크 ?建造ドック ?ドック ?船坞 ?船塢",
        "The docks that may build it, with ; between names. Blank: all."),
    field("release_day", Kind::Day,
        "releasedate release earlieststart earlieststartdate earliest notbefore startday ?startdate ?start \
         착수가능일 착수일 투입일 ?시작일",
        "Its batch starts on or after this day or date.")
        // Steel cutting comes last: it is only the best that a table without keel laying has.
        .or_event("keellaying kl keellaid keellay keel 기공 용골거치 탑재 탑재개시 起工 搭載開始 入渠 \
                   铺龙骨 鋪龍骨 安放龙骨 安放龍骨 上船台 入坞 进坞 進塢 착공일"),
    field("due_day", Kind::Day,
        "duedate due deadline 기한 마감일 진수기한 期限",
        "Its batch ends on or before this day or date.")
        .or_event(LAUNCHING),
    field("tandem.length", Kind::Length, "semitandemlength partlength 텐덤길이 세미텐덤길이 탠덤길이",
        "Semi-tandem: the length of the first part. Blank: built whole."),
    field("tandem.weight", Kind::Weight, "semitandemweight partweight 텐덤중량 텐덤톤수 세미텐덤중량 세미텐덤톤수 탠덤중량",
        "Semi-tandem: the weight of the first part."),
    field("tandem.required", Kind::Boolean, "semitandemrequired 텐덤필수 세미텐덤필수 탠덤필수",
        "TRUE if it must be built semi-tandem. Blank: the solver chooses."),
    field("type", Kind::Text,
        "shiptype vesseltype typeofship kindofship 선종 선종명 선형 船種 船型 船种 船舶类型 船舶類型",
        "A label that sister ships share. It sets their colour, and no rule.").extra(),
    field("dock_days", Kind::Duration,
        "daysindock timeindock docktime dockperiod dockduration dockstay dockingdays erectionperiod \
         도크기간 도크일수 도크공기 도크체류일수 재거기간 재거일수 탑재기간 \
         ドック期間 ドック日数 在渠期間 在渠日数 入渠期間 船台期間 坞期 塢期 坞内周期 塢內週期 在坞天数 船坞周期 船台周期",
        "It stands in as many slots in a row as cover these days. Blank: one slot.").extra(),
    field("margin", Kind::Money,
        "marginpership contributionmargin profit 마진 공헌이익 이익 예상이익 マージン 限界利益 利益 粗利 边际利润 利润 利潤 毛利",
        "Makes the row an enquiry: each of its ships may be declined, at this cost. Blank: a firm order.").extra(),
    field("late_cost", Kind::Money,
        "latecostperday latecostaday costperdaylate latepenalty delaypenalty delaycost penaltyperday penalty \
         liquidateddamages ld 지연비용 일당지연비용 지체상금 지연배상금 遅延費用 遅延損害金 遅延違約金 \
         延期费用 延期罚款 延期罰款 误期赔偿 逾期违约金",
        "It may float out after its due day, at this cost for each day. Blank: it may not.").extra(),
];

const DOCK_HEADERS: &str = "dockname docks drydock buildingdock dockno dockid berth 도크명 도크 건조도크 도크번호 선대 \
    ドック名 ドック 建造ドック 船渠 船台 船坞 船塢 坞号";

#[rustfmt::skip]
const CLOSURES: &[Field] = &[
    field("dock", Kind::Text, DOCK_HEADERS,
        "Required. The dock's name."),
    field("from_day", Kind::Day, "closes closedfrom from 휴지시작 휴지시작일",
        "Required. The first closed day or date."),
    field("to_day", Kind::Day, "reopens reopening 가동재개 재개 재개일",
        "Required. The day or date on which it opens again."),
];

#[rustfmt::skip]
const BOOKINGS: &[Field] = &[
    field("ship", Kind::Text,
        "name shipname vesselname vessel hullno hullnumber hull yardno yardnumber hno hullid newbuildingno nbno projectno \
         shiptype 이름 선명 선박명 호선 호선번호 호선명 선번 선종 선박 船名 船番 番船 建造番号 船号 船號",
        "Required. A name from the sheet Ships."),
    field("dock", Kind::Text, DOCK_HEADERS,
        "Required. The dock's name."),
    field("slot", Kind::Count, "slotno 슬롯",
        "The slot, from 1, at whose end it floats out. Blank: the slot that ends on booked_day."),
    field(BOOKED_DAY, Kind::Day, "",
        "The day or date on which it floats out. It counts where the slot is blank.")
        .or_event(LAUNCHING).if_used(),
    field("count", Kind::Count, "qty quantity ships 척수 수량 隻数 艘数",
        "How many. Blank: 1."),
    field("tandem", Kind::Boolean, "semitandem 텐덤 세미텐덤 탠덤",
        "TRUE if it is built semi-tandem. Blank: whether the ship requires it."),
    field("locked", Kind::Boolean, "lock 잠금 고정",
        "TRUE if it is built there or not at all. Blank: FALSE."),
];

impl Role {
    /// The tables of every scenario.
    pub(crate) const MAIN: [Self; 3] = [Self::Settings, Self::Docks, Self::Ships];
    /// In the order of reading: each may need those before it.
    pub(crate) const TABLES: [Self; 5] = [
        Self::Settings,
        Self::Docks,
        Self::Closures,
        Self::Ships,
        Self::Bookings,
    ];

    /// Whether its rows have names of their own.
    pub(crate) fn is_named(self) -> bool {
        matches!(self, Self::Docks | Self::Ships)
    }

    /// The first field that the table cannot do without, and that it `has` no column for.
    pub(crate) fn lacks(self, has: impl Fn(&str) -> bool) -> Option<&'static str> {
        let needed: &[_] = match self {
            Self::Docks | Self::Ships => &["length"],
            Self::Closures => &["dock", "from_day", "to_day"],
            Self::Bookings if has(BOOKED_DAY) => &["ship", "dock"],
            Self::Bookings => &["ship", "dock", "slot"],
            Self::Settings | Self::Skip => &[],
        };
        needed.iter().copied().find(|field| !has(field))
    }

    pub(crate) fn fields(self) -> &'static [Field] {
        match self {
            Self::Settings => SETTINGS,
            Self::Docks => DOCKS,
            Self::Ships => SHIPS,
            Self::Closures => CLOSURES,
            Self::Bookings => BOOKINGS,
            Self::Skip => &[],
        }
    }

    /// Its fields, and the columns that only lead to one.
    pub(crate) fn readable(self) -> impl Iterator<Item = &'static Field> {
        let further: &[_] = match self {
            Self::Ships => &[DELIVERY_COLUMN, BOOKED_COLUMN],
            _ => &[],
        };
        self.fields().iter().chain(further)
    }

    /// The field that holds this table's further resources.
    pub(crate) fn resources(self) -> Option<&'static str> {
        match self {
            Self::Docks => Some("limits"),
            Self::Ships => Some("uses"),
            _ => None,
        }
    }

    /// What the field holds, if this table has it.
    pub(crate) fn kind_of(self, name: &str) -> Option<Kind> {
        let resource = name
            .split_once('.')
            .is_some_and(|(outer, inner)| Some(outer) == self.resources() && !inner.is_empty());
        let listed = self.readable().find(|field| field.name == name);
        listed
            .map(|field| field.kind)
            .or(resource.then_some(Kind::Amount))
    }
}

/// The fields that a table's columns can fill, beside `uses.NAME` and `limits.NAME`.
pub fn field_names(role: Role) -> Vec<&'static str> {
    role.readable().map(|field| field.name).collect()
}
