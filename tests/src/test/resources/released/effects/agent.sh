while read -r line; do
  case $line in
    *'"init"'*) echo '{"type":"init_ack"}' ;;
    *'"response"'*) echo '{"type":"result","text":"built"}' ;;
    *build*) echo '{"type":"progress","message":"halfway"}'; echo '{"type":"question","message":"Go on?"}' ;;
    *) echo "{\"text\":\"$GREETING\"}" ;;
  esac
done
