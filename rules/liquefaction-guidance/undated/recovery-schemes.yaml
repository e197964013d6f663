pack: recovery-schemes
edition: undated
title: {ja: 復興の事業・制度の要件, en: Conditions of the recovery schemes}
source: 国土交通省の市街地液状化対策に関するガイダンス資料編
measuring: 2
confirmed_in_force: null
provenance:
  ja: 資料編1-2の比較表による。その後の制度の改正は確認していない。
  en: From the table in appendix 1-2. Later changes to the schemes have not been checked.

inputs:
  area_m2: {type: number, min: 0, unit: m², title: {ja: 区域の面積, en: Area}}
  houses: {type: number, min: 0, title: {ja: 区域内の家屋の戸数, en: Houses}}
  poor_houses: {type: number, min: 0, title: {ja: 不良住宅の戸数, en: Poor houses}}
  destroyed_houses: {type: number, min: 0, title: {ja: 全壊の罹災証明書が交付された戸数, en: Houses certified as destroyed}}
  estate_houses: {type: number, min: 0, title: {ja: 移転先の住宅団地の戸数, en: Houses of the new estate}}
  hazard_zone: {type: boolean, title: {ja: 災害危険区域の指定, en: It is made a hazard zone}}
  fireproof_share: {type: number, min: 0, max: 1, shown_as: percent, title: {ja: 耐火建築物の割合, en: Share that is fireproof}}
  in_plan_area: {type: boolean, title: {ja: 液状化対策事業計画の区域内であること, en: It is in the plan's area}}
  treated_together: {type: boolean, title: {ja: 公共施設と宅地の一体的な対策であること, en: Public and private land are treated together}}
  consent_share: {type: number, min: 0, max: 1, shown_as: percent, title: {ja: 宅地の所有者等の同意の割合, en: Share of owners who consent}}
  urban: {type: boolean, title: {ja: 人口集中地区又は都市計画区域であること, en: It is densely inhabited or in a city planning area}}
  cadastre_surveyed: {type: boolean, title: {ja: 地籍調査を実施済みであること, en: The cadastre is already surveyed}}

parameters:
  least_poor: {value: 15, source: ガイダンス資料編1-2 表-1, title: {ja: 不良住宅の戸数の要件, en: Poor houses needed}}
  least_poor_share: {value: 50%, shown_as: percent, source: ガイダンス資料編1-2 表-1, title: {ja: 不良住宅率の要件, en: Share of poor houses needed}}
  least_estate: {value: 5, source: ガイダンス資料編1-2 表-1, title: {ja: 住宅団地の規模の要件, en: Size of the estate needed}}
  least_redeveloped: {value: 2000, unit: m², source: ガイダンス資料編1-2 表-1, title: {ja: 再開発の地区面積の要件, en: Area for redevelopment}}
  most_fireproof: {value: 1/3, source: ガイダンス資料編1-2 表-1, title: {ja: 耐火建築物の割合の上限, en: Most that may be fireproof}}
  least_treated: {value: 3000, unit: m², source: ガイダンス資料編1-2 表-1, title: {ja: 液状化対策の区域面積の要件, en: Area for liquefaction works}}
  least_houses: {value: 10, source: ガイダンス資料編1-2 表-1, title: {ja: 液状化対策の戸数の要件, en: Houses for liquefaction works}}
  least_consent: {value: 2/3, source: ガイダンス資料編1-2 表-1, title: {ja: 同意の割合の要件, en: Consent needed}}
  least_surveyed: {value: 500, unit: m², source: ガイダンス資料編1-2 表-1, title: {ja: 地籍整備の面積の要件, en: Area for a cadastral survey}}
  columns_matched:
    title: {ja: 比較表の読み方, en: Reading the table}
    value: true
    fixed: true
    source: ガイダンス資料編1-2 表-1
    reading:
      ja: 参照した資料は表の列が崩れているため、各要件がどの事業のものかは、本文の説明と記載の順序から判断した。
      en: Our copy has lost the table's columns. Each condition is matched to its scheme by the text and by its order.

rules:
  small_improvement:
    title: {ja: 小規模住宅地区改良事業, en: Small-scale improvement of a housing district}
    source: ガイダンス資料編1-2 表-1
    value: poor_houses >= least_poor and poor_houses >= least_poor_share * houses
    readings: [columns_matched]

  group_relocation:
    title: {ja: 防災集団移転促進事業, en: Group relocation}
    source: ガイダンス資料編1-2 表-1、1-3
    value: estate_houses >= least_estate and hazard_zone

  redevelopment:
    title: {ja: 市街地再開発事業, en: Urban redevelopment}
    source: ガイダンス資料編1-2 表-1
    value: area_m2 >= least_redeveloped and fireproof_share <= most_fireproof

  public_housing:
    title: {ja: 災害公営住宅整備事業, en: Public housing}
    source: ガイダンス資料編1-2 表-1
    value: columns_matched # the table sets no condition

  liquefaction_works:
    title: {ja: 液状化対策推進事業, en: Liquefaction works}
    source: ガイダンス資料編1-2 表-1
    value: in_plan_area and treated_together and area_m2 >= least_treated and houses >= least_houses and consent_share >= least_consent

  cadastral_survey:
    title: {ja: 地籍整備推進調査費補助制度, en: Cadastral survey}
    source: ガイダンス資料編1-2 表-1
    value: area_m2 >= least_surveyed and urban and not cadastre_surveyed

  loans:
    title: {ja: 全壊の住宅の被災者に対する支援・融資, en: Support and loans for destroyed houses}
    source: ガイダンス資料編1-2 表-1
    value: destroyed_houses > 0
