generator client {
  output_type "typescript"
  output_dir "../../target"
  module_format "esm"
  version "0.226.2"
}

client<llm> Local {
  provider openai
  options {
    base_url env.MODEL_URL
    api_key "none"
    model "gpt-4o-mini"
  }
}

class Verdict {
  review int
  score int
  mood "happy" | "unhappy"
  summary string
  topics string[]
}

function Judge(question: string) -> Verdict {
  client Local
  prompt #"
    {{ _.role("system") }}
    You work in a shop.
    {{ ctx.output_format }}
    {{ _.role("user") }}
    {{ question }}
  "#
}

function Answer(question: string) -> string {
  client Local
  prompt #"
    {{ _.role("system") }}
    You work in a shop.
    {{ _.role("user") }}
    {{ question }}
  "#
}
