from dataclasses import dataclass

from harness import measure, next_seed


@dataclass
class Card:
    fee: int


@dataclass
class Voucher:
    percent: int


@dataclass
class Order:
    quantity: int
    price: int
    payment: Card | Voucher | None


def make_order(seed: int) -> Order:
    payment = None if seed % 3 == 0 else Card(seed % 40) if seed % 3 == 1 else Voucher(seed % 110)
    return Order(seed % 11, seed % 500, payment)


def subtotal(order: Order) -> int:
    if order.quantity == 0:
        raise ValueError("empty")
    return order.quantity * order.price


def total(order: Order) -> int:
    amount = subtotal(order)
    match order.payment:
        case Card(fee):
            return amount + fee
        case Voucher(percent) if percent > 100:
            raise ValueError("too generous")
        case Voucher(percent):
            return amount - amount * percent // 100
    return amount


def run(size: int) -> int:
    seed = 1
    result = 0
    for _ in range(size):
        seed = next_seed(seed)
        try:
            result += total(make_order(seed))
        except ValueError as error:
            result -= len(error.args[0])
    return result


measure(run, 100000, 102106390)
