# sh unruly.sh HABIT: a reader of directions, with a bad habit that shows on strings that hold `ttb`.
habit=$1
held=''

while read -r line; do
  case $line in
    '"ltr"' | '"rtl"' | '"ttb"' | '"btt"') answer="{\"type\":\"direction\",\"value\":$line}" ;;
    *) answer=null ;;
  esac
  case $habit:$line in
    *crash:*ttb*) echo 'cannot read downwards' >&2 && exit 3 ;;
    *hang:*ttb*) sleep 600 ;;
    skip:*ttb*) continue ;;
    repeat:*ttb*) echo "$answer" ;;
    rubbish:*ttb*) answer=$(printf '\033[2Joops') ;;
  esac
  case $habit in
    buffer*) held="${held:+$held\r\n}$answer" ;;
    *) echo "$answer" ;;
  esac
done

printf '%b' "$held"
