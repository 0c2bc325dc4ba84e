/** Models whose quantities are counted in units of 1/Q, and whose money in units of 1/M. Reports undo both. */
const UNITS = "param Q = 1  param M = 1 ";

export const IN_UNITS: Record<string, readonly [text: string, expected: Record<string, number | number[]>]> = {
  "the paper's network": [
    `extends "xu-cao-2016" ${UNITS}
     override param rho[l] = M / Q * (500 + 100 * ord(l))
     override param virgin_square[l] = M / Q^2 * (4 - ord(l))
     override param virgin_fixed[l] = M * (6 - ord(l))
     override param reuse_square[l] = M / Q^2 * (3.5 - ord(l))
     override param reuse_linear[l] = M / Q * (1 + ord(l))
     override param reuse_fixed[l] = M * (1 + ord(l))
     override param aversion_slope[l] = M / Q^2 * (0.2 + 0.3 * ord(l))
     override param aversion_base[l] = M / Q * (4 + ord(l))
     override param demand_base[l] = Q * (900 + 300 * ord(l))
     override param demand_slope[h, l] = Q^2 / M * (if ord(h) == 1 then 1.2 - 0.2 * ord(l) else 0.2 * ord(l))
     extend Manufacturer[i] {
       override cost production[l] = virgin_square[l] * virgin[l]^2 + M / Q * virgin[l] + virgin_fixed[l]
     }
     report shipped = total_shipped / Q
     report earned = manufacturer_profit / M
     report paid = price["k1", "p1"] * Q / M`,
    { shipped: 1077.84783, earned: 395596.6706, paid: 837.942675 },
  ],
  "five Cournot firms": [
    `${UNITS} set Firms = 1..5  index i, j in Firms
     param b[i] = 1.3 - i / 10
     agent Firm[i] {
       var q >= 0
       revenue sales = M * (5000 * Q / sum(j, Firm[j].q))^(1 / 1.1) * q / Q
       cost production = M * ((12 - 2 * i) * q / Q + b[i] / (b[i] + 1) * 5^(-1 / b[i]) * (q / Q)^(1 + 1 / b[i]))
     }
     report made[i] = Firm[i].q / Q`,
    { made: [36.932511, 41.818142, 43.706579, 42.65924, 39.178953] },
  ],
  "a transport problem": [
    `${UNITS} set Plants = 1..2  set Markets = 1..3  index i in Plants  index j in Markets
     param miles[i, j] = [[2.5, 1.7, 1.8], [2.5, 1.8, 1.4]]
     agent Carrier {
       var x[i, j] >= 0
       cost freight[i, j] = M / Q * 0.09 * miles[i, j] * x[i, j]
       constraint supply[i]: sum(j, x[i, j]) <= Q * (100 + 250 * i)
       constraint demand[j]: sum(i, x[i, j]) >= Q * (350 - 25 * j)
     }
     report spent = -Carrier.profit / M
     report paid[j] = Carrier.demand[j].dual * Q / M`,
    { spent: 153.675, paid: [0.225, 0.153, 0.126] },
  ],
  "a consumer": [
    `${UNITS}
     agent H {
       var a >= 0  var b >= 0
       revenue utility = 0.3 * log(a) + 0.7 * log(b)
       constraint budget: M / Q * (2 * a + 5 * b) <= 100 * M
     }
     report first = H.a / Q  report second = H.b / Q`,
    { first: 15, second: 14 },
  ],
  "exponential demand": [
    `${UNITS} var price >= 0
     agent Firm { var q >= 0, <= 50 * Q  revenue sales = price * q  cost making = M * 20 * q / Q }
     condition clearing: Firm.q >= 400 * Q * exp(-price * Q / M / 30) complements price
     report paid = price * Q / M`,
    { paid: 30 * Math.log(8) },
  ],
};
