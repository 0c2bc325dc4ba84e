"""Leader-follower games by Scholtes's relaxation: the followers' conditions become constraints with x * F <= t, and
Ipopt solves that program as t falls. It finds a stationary point near its start, which is the middle of the leader's bounds."""

import sys
from math import cos, inf, sin

import casadi as ca
import numpy as np
from report import report

RELAXATIONS = [10.0**-power for power in (-2, 0, 2, 4, 6, 9)]


def remanufacturer(rival_unit):
    first, y = ca.SX.sym("first"), ca.SX.sym("y", 3)
    second, remade, dual = ca.vertsplit(y)
    later = second * (1 - second - 0.8 * remade - 0.2)
    conditions = [-ca.gradient(later, second), rival_unit + dual - 0.8 * (1 - second - 2 * remade), 0.8 * first - remade]
    return first, [1], y, ca.vertcat(*conditions), first * (0.8 - first) + 0.9 * later


def government():
    """bench/models/government.clsc with 2 plants, 4 stores and 10 markets. Transfers cancel in the welfare, so it is use less real costs."""
    plants, stores, markets, products = (range(1, count + 1) for count in (2, 4, 10, 2))
    plant_size, store_size = 200, 100
    levers, unknowns = ca.SX.sym("levers", 2), []
    rate, tax = ca.vertsplit(levers)

    def family(*sets):
        members = {key: ca.SX.sym("y") for key in (tuple(n + 1 for n in at) for at in np.ndindex(*map(len, sets)))}
        unknowns.extend(members.values())
        return members

    ship, sell, back = family(plants, stores, products), family(stores, markets, products), family(markets, plants, products)
    virgin, price = family(plants, products), family(markets, products)
    decisions = ca.vertcat(*unknowns[: -len(price)])
    cost, damage, slacks, surplus, clearing, pay, reluctance = 0, 0, [], 0, [], 0, 0
    for i in plants:
        total = 0
        for l in products:
            sold, collected = sum(ship[i, j, l] for j in stores), sum(back[k, i, l] for k in markets)
            reused, new = (0.6 + 0.2 * sin(i + 2 * l)) * collected, virgin[i, l]
            cost += (150 + 40 * sin(2.1 * i + 0.8 * l)) * (new + new**2 / (2 * plant_size))
            cost += 40 * reused + 50 * reused**2 / plant_size + (150 + 50 * cos(l)) * (collected - reused)
            for j in stores:
                cost += (30 + 20 * sin(1.7 * i + 2.3 * j + 0.9 * i * j)) * (ship[i, j, l] + 0.15 * ship[i, j, l] ** 2 / store_size)
            for k in markets:
                cost += (20 + 15 * sin(2.9 * k + 0.3 * i + 1.9 * k * i)) * back[k, i, l] + back[k, i, l] ** 2
            damage += 60 * new + 90 * (sold - collected)
            pay += tax * new
            slacks += [collected - rate * sold, new + reused - sold]
            total += sold
        slacks.append(len(products) * plant_size * (1 + 0.3 * sin(i)) - total)
    for j in stores:
        for l in products:
            received = sum(ship[i, j, l] for i in plants)
            cost += 5 * received**3 / store_size**2
            for k in markets:
                cost += (40 + 30 * sin(0.7 * j + 1.3 * k + 1.1 * j * k)) * sell[j, k, l] * (1 + 0.15 * (sell[j, k, l] / 10) ** 2)
            slacks.append(received - sum(sell[j, k, l] for k in markets))
    for k in markets:
        for l in products:
            bought, returned = sum(sell[j, k, l] for j in stores), sum(back[k, i, l] for i in plants)
            mean = sum(price[h, l] for h in markets) / len(markets)
            demand = (100 + 50 * sin(3.1 * k + 1.2 * l)) * ca.exp((0.3 * mean - price[k, l]) / 400)
            surplus += 400 * demand + price[k, l] * bought - (5 + 2 * returned) * returned
            pay -= price[k, l] * bought
            reluctance += 5 * returned + returned**2
            slacks.append(bought - returned)
            clearing.append(bought - demand)
    slacks = ca.vertcat(*slacks)
    duals = ca.SX.sym("dual", slacks.numel())
    marginal = ca.gradient(cost + pay + reluctance - ca.dot(duals, slacks), decisions)
    return levers, [0.9, 200], ca.vertcat(*unknowns, duals), ca.vertcat(marginal, *clearing, slacks), surplus - cost - damage


def solve(levers, upper, y, conditions, objective):
    count, slack = y.numel(), ca.SX.sym("slack", y.numel())
    program = {"x": ca.vertcat(levers, y, slack), "f": -objective, "g": ca.vertcat(conditions - slack, y * slack)}
    options = {"print_time": False, "ipopt": {"print_level": 0, "sb": "yes", "bound_relax_factor": 0}}
    ipopt = ca.nlpsol("relaxed", "ipopt", program, options)
    x, iterations = [bound / 2 for bound in upper] + [1] * (2 * count), 0
    for relaxation in RELAXATIONS:
        limits = {"lbg": [0] * count + [-inf] * count, "ubg": [0] * count + [relaxation] * count}
        found = ipopt(x0=x, lbx=0, ubx=upper + [inf] * (2 * count), **limits)
        x, iterations = found["x"], iterations + ipopt.stats()["iter_count"]
    residual = float(ca.mmax(ca.fabs(found["g"])))
    return {"value": -float(found["f"]), "variables": count + len(upper), "iterations": iterations, "residual": residual}


report(lambda: solve(*(government() if sys.argv[1] == "government" else remanufacturer(float(sys.argv[1])))))
