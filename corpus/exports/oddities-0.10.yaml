- func: layout
  func: (..) => ..
- floats:
  - 1.0
  - -0.0
  - 0.30000000000000004
  - 0.00001
  - 1e-7
  - 1000000000000000.0
  ints:
  - 1
  - 9007199254740993
  - 9223372036854775807
  - -9223372036854775808
  non-finite:
  - .nan
  - .inf
  - -.inf
  empty:
  - null
  - []
  - {}
  - ''
  - func: sequence
    children: []
- - 1e16
  - 1e21
- symbols:
  - 'α'
  - '→'
  - '❤'
  string: α
- b: 1pt
  '10': 2pt
  '2': 3pt
  a: 4pt
  '-1': 5pt
- <<:
    width: 1pt
  '': 1
  'null': 2
  'a: b': 3
  __proto__:
    polluted: 1pt
- type: length
  pt: 1
  em: 0
- func: not an element
  text: 1pt
- - yes
  - no
  - on
  - 'true'
  - 'null'
  - '~'
  - =
  - 2024-01-02
  - 1:30
  - '1'
  - '1.0'
  - '012'
  - '0x1f'
  - '0o7'
  - '1e3'
  - 1e999
  - 1_000
  - '.inf'
  - '.nan'
  - '- a'
  - 'a: b'
  - 'a #b'
  - '#a'
  - ''''
  - '"'
  - \
  - ' a'
  - 'a '
  - '---'
  - '*a'
  - '!a'
- - 1pt
  - 1pt
  - auto
  - auto
  - 1.50pt
  - 12 pt
  - '#ff0000'
  - (1, 2)
  - ..
  - table
  - table
- - "a\0b"
  - "a\x01"
  - "a\tb"
  - "a\r\nb"
  - "\e[0m"
  - "\x7F"
  - "a\Nb"
  - a b
  - "\uFEFFa"
  - 😀
- - 'a     b'
  - 'a     b'
  - nested: |-
      a       b
      c
- full: |-
    datetime(
      year: 2024,
      month: 1,
      day: 2,
      hour: 3,
      minute: 4,
      second: 5,
    )
  negative:
  - −1pt
  - 50% + −2pt
  infinite: infpt
  bytes: Bytes(3)
- - |-
    a
    b
  - |2-
      a
    b
  - |
    a
      b
  - |2-

    a
  - |2+

  - "a \nb"
  - |-
    a


    b
  - text: |2+
        a

  - |+
    a


