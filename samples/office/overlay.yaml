# Try it with: claims decide samples/works-correction.yaml --rules samples/office/overlay.yaml
title: 見本市の運用（架空）
parameters:
  works-entitlement.closed_last_day:
    value: extend
    reason: 見本市の内規（架空）により、休日明けの開庁日までの請求は期限内とする。
  correction-deduction.frame_ratio_two_storeys:
    value: 14%
    reason: 見本市の再調達額調査（架空）による。
