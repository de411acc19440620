- func: layout
  callback:
    type: function
- type: dictionary
  entries:
    floats:
    - 1.0
    - -0.0
    - 0.30000000000000004
    - 0.00001
    - 1.0e-7
    - 1000000000000000.0
    ints:
    - 1
    - 9007199254740993
    - 9223372036854775807
    - -9223372036854775808
    non-finite:
    - null
    - null
    - null
    empty:
    - null
    - []
    - type: dictionary
      entries: {}
    - ""
    - func: sequence
      children: []
- type: dictionary
  entries:
    symbols:
    - α
    - →
    - ❤️
    string: α
- type: dictionary
  entries:
    b:
      type: stroke
      thickness:
        type: length
        pt: 1
        em: 0
    "10":
      type: length
      pt: 2
      em: 0
    "2":
      type: length
      pt: 3
      em: 0
    a:
      type: length
      pt: 4
      em: 0
    "-1":
      type: length
      pt: 5
      em: 0
- type: dictionary
  entries:
    "<<":
      type: dictionary
      entries:
        width: 1pt
    "": 1
    "null": 2
    "a: b": 3
    __proto__:
      type: dictionary
      entries:
        polluted:
          type: length
          pt: 1
          em: 0
- type: dictionary
  entries:
    type: length
    pt: 1
    em: 0
- type: dictionary
  entries:
    func: not an element
    text:
      type: length
      pt: 1
      em: 0
- - "yes"
  - "no"
  - "on"
  - "true"
  - "null"
  - "~"
  - "="
  - "2024-01-02"
  - "1:30"
  - "1"
  - "1.0"
  - "012"
  - "0x1f"
  - "0o7"
  - "1e3"
  - "1e999"
  - "1_000"
  - ".inf"
  - ".nan"
  - "- a"
  - "a: b"
  - "a #b"
  - "#a"
  - "'"
  - "\""
  - \
  - " a"
  - "a "
  - ---
  - "*a"
  - "!a"
- - type: length
    pt: 1
    em: 0
  - type: length
    pt: 1
    em: 0
  - auto
  - auto
  - 1.50pt
  - 12 pt
  - "#ff0000"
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
  - "a\_b"
  - "\uFEFFa"
  - 😀
- - "a\Lb"
  - "a\Pb"
  - type: dictionary
    entries:
      nested: "a\Lb\nc"
- type: dictionary
  entries:
    full:
      type: datetime
      year: 2024
      month: 1
      day: 2
      hour: 3
      minute: 4
      second: 5
    negative:
    - type: length
      pt: -1
      em: 0
    - type: relative
      percent: 50
      pt: -2
      em: 0
    infinite:
      type: length
      pt: Infinity
      em: 0
    bytes:
      type: bytes
      length: 3
- - |-
    a
    b
  - |2-
      a
    b
  - |
    a
      b
  - |-

    a
  - "\n"
  - |-
    a 
    b
  - |-
    a


    b
  - type: dictionary
    entries:
      text: |2+
          a

  - |+
    a

...
