const { measure, next } = require("./harness");

function order(seed) {
  let payment;
  if (seed % 3 === 0) payment = { kind: "cash" };
  else if (seed % 3 === 1) payment = { kind: "card", fee: seed % 40 };
  else payment = { kind: "voucher", percent: seed % 110 };
  return { quantity: seed % 11, price: seed % 500, payment };
}

const ok = (value) => ({ ok: true, value });
const err = (value) => ({ ok: false, value });

function subtotal(order) {
  return order.quantity === 0 ? err("empty") : ok(order.quantity * order.price);
}

function total(order) {
  const result = subtotal(order);
  if (!result.ok) return result;
  const amount = result.value;
  const { payment } = order;
  switch (payment.kind) {
    case "cash":
      return ok(amount);
    case "card":
      return ok(amount + payment.fee);
    default:
      return payment.percent > 100 ? err("too generous") : ok(amount - Math.trunc((amount * payment.percent) / 100));
  }
}

function run(size) {
  let seed = 1;
  let sum = 0;
  for (let i = 0; i < size; i++) {
    seed = next(seed);
    const result = total(order(seed));
    sum += result.ok ? result.value : -result.value.length;
  }
  return sum;
}

measure(run, 100000, 102106390);
