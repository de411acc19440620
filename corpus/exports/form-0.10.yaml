- name: department
  kind: text
  position:
    page: 1
    x: 42.52pt
    y: 70.87pt
  size:
    width: 334.49pt
    height: 22.68pt
  border: 0.5pt + luma(47.06%)
  required: true
- name: cost-centre
  kind: text
  position:
    page: 1
    x: 42.52pt
    y: 113.39pt
  size:
    width: 155.91pt
    height: 22.68pt
  border: 0.5pt + luma(47.06%)
  required: true
- name: needed-by
  kind: date
  position:
    page: 1
    x: 221.1pt
    y: 113.39pt
  size:
    width: 155.91pt
    height: 22.68pt
  border: 0.5pt + luma(47.06%)
  required: false
- name: urgent
  kind: checkbox
  position:
    page: 1
    x: 42.52pt
    y: 155.91pt
  size:
    width: 11.34pt
    height: 11.34pt
  border: 0.5pt + luma(47.06%)
  required: false
- name: reason
  kind: multiline
  position:
    page: 1
    x: 42.52pt
    y: 184.25pt
  size:
    width: 100%
    height: 113.39pt
  border: 0.5pt + luma(47.06%)
  required: false
- name: approver
  kind: signature
  position:
    page: 2
    x: 209.76pt
    y: 467.72pt
  size:
    width: 50% + −14.17pt
    height: 42.52pt
  border: 0.5pt + luma(47.06%)
  required: true

