# A shopkeeper who rents the building claims alone, so no survey is needed.
# Every name, place and figure is fictitious.
format: 1
kind: works_claim
id: R8-007
decision_date: 2026-06-01
claimed_on: 2026-03-16
heads: [emergency, other_loss]
consumption_tax_rate: 10%

works:
  name: 見本幹線下水道築造工事
  authority: 見本市
  started_on: 2024-10-01
  completed_on: 2025-12-19

building: {address: 見本市本町三丁目1番8号}

# The shop recovers 60% of its input tax, and bears the rest.
claimants:
  - {name: 見本　七海, address: 見本市港町二丁目5番1号, role: occupant, bears_consumption_tax: true, tax_borne_share: 40%}

findings:
  caused_by_works: {value: true, reason: 店舗の前面を開削した直後に土間が沈下した。}
  function_impaired: {value: true, reason: 出入口のシャッターが開かず、営業できなかった。}

costs:
  - {category: emergency, name: シャッターの仮復旧, amount_yen: 85000}
  - {category: other_loss, name: 営業の休止, quantity: 12, unit: 日, unit_price_yen: 31000}
