# An agent that asks one question in each session, and gives the answer as its result.
echo started >>starts.log
while read -r _; do
  echo '{"type":"question","text":"which?"}'
  read -r answer
  echo "{\"type\":\"result\",\"heard\":$answer}"
done
