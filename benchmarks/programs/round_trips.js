const { measure } = require("./harness");

function run(size) {
  let total = 0;
  for (let id = 0; id < size; id++) {
    const request = {
      id,
      model: "sorter-large",
      temperature: 0.25,
      stream: false,
      messages: [
        { role: "system", content: 'You sort "support" mail.' },
        { role: "user", content: `I was charged ${id} times.\nPlease help.` },
      ],
    };
    const text = JSON.stringify(request);
    const back = JSON.parse(text);
    total += text.length + back.id + back.messages[1].content.length;
  }
  return total;
}

measure(run, 2000, 2483670);
