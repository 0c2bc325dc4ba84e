"""The national network's equilibrium conditions and their Jacobian.

Every unknown is non-negative and complements the condition of its own name. Four sums are lifted into free
auxiliary unknowns, so that the Jacobian stays sparse. Arrays have the product as their first axis.
"""

import numpy as np
from scipy import sparse


class Network:
    def __init__(self, plants, stores, markets, products):
        I, J, K, L = plants, stores, markets, products
        shapes = {
            "ship": (L, I, J), "sell": (L, K, J), "back": (L, K, I), "virgin": (L, I),
            "price": (L, K), "returns": (L, K), "stock": (L, J), "take_back": (L, I), "material": (L, I), "line": (I,),
            "returned": (L, K), "received": (L, J), "collected": (L, I), "mean_price": (L,),
        }
        self.places = {}
        self.size = 0
        for name, shape in shapes.items():
            count = int(np.prod(shape))
            self.places[name] = np.arange(self.size, self.size + count, dtype=np.int32).reshape(shape)
            self.size += count
        #: The decisions come first, and their block of the Jacobian is diagonal. The auxiliaries come last.
        self.decisions = int(self.places["price"].flat[0])
        self.variables = int(self.places["returned"].flat[0])

        i, j, k, l = (np.arange(1.0, count + 1) for count in (I, J, K, L))
        k, l = k[:, None], l[:, None]
        self.plant_size = 40 * K / I
        self.store_size = 40 * K / J
        self.haul = 30 + 20 * np.sin(1.7 * i[:, None] + 2.3 * j + 0.9 * i[:, None] * j)
        self.deliver = 40 + 30 * np.sin(0.7 * j + 1.3 * k + 1.1 * j * k)
        self.pick_up = 20 + 15 * np.sin(2.9 * k + 0.3 * i + 1.9 * k * i)
        self.base = 100 + 50 * np.sin(3.1 * k.T + 1.2 * l)
        self.unit = 150 + 40 * np.sin(2.1 * i + 0.8 * l)
        self.capacity = L * self.plant_size * (1 + 0.3 * np.sin(i))
        self.beta = 0.6 + 0.2 * np.sin(i + 2 * l)
        self.alpha = 0.3 + 0.15 * np.sin(1.5 * l)
        self.rho = 150 + 50 * np.cos(l)

    def parts(self, vector):
        """Views of a lifted vector, by name."""
        return Parts({name: vector[at.flat[0] : at.flat[-1] + 1].reshape(at.shape) for name, at in self.places.items()})

    def lift(self, z):
        """Sets the auxiliaries to the sums that they stand for."""
        x = self.parts(z)
        x.returned[:] = x.back.sum(2)
        x.received[:] = x.ship.sum(1)
        x.collected[:] = x.back.sum(1)
        x.mean_price[:] = x.price.mean(1)

    def demand(self, x):
        return self.base * np.exp((0.3 * x.mean_price[:, None] - x.price) / 400)

    def conditions(self, z, out):
        x, f = self.parts(z), self.parts(out)
        alpha, beta = self.alpha, self.beta
        sold, bought = x.ship.sum(2), x.sell.sum(2)
        at_plant = alpha * x.take_back + x.material + x.line
        at_store = 15 * (x.received / self.store_size) ** 2 - x.stock
        f.ship[:] = self.haul * (1 + 0.3 / self.store_size * x.ship) + at_plant[:, :, None] + at_store[:, None, :]
        np.multiply(x.sell, x.sell, out=f.sell)
        f.sell *= 0.0045 * self.deliver
        f.sell += self.deliver
        f.sell += x.stock[:, None, :]
        f.sell -= (x.price + x.returns)[:, :, None]
        reuse = 40 * beta + 100 * beta**2 * x.collected / self.plant_size + self.rho * (1 - beta)
        reuse -= x.take_back + beta * x.material
        f.back[:] = self.pick_up + 2 * x.back + reuse[:, None, :] + (5 + 2 * x.returned + x.returns)[:, :, None]
        f.virgin[:] = self.unit * (1 + x.virgin / self.plant_size) - x.material
        f.price[:] = bought - self.demand(x)
        f.returns[:] = bought - x.returned
        f.stock[:] = x.received - x.sell.sum(1)
        f.take_back[:] = x.collected - alpha * sold
        f.material[:] = x.virgin + beta * x.collected - sold
        f.line[:] = self.capacity - sold.sum(0)
        f.returned[:] = x.returned - x.back.sum(2)
        f.received[:] = x.received - x.ship.sum(1)
        f.collected[:] = x.collected - x.back.sum(1)
        f.mean_price[:] = x.mean_price - x.price.mean(1)

    def constant_partials(self):
        """(rows, columns, values), which broadcast together."""
        at, beta = Parts(self.places), self.beta
        alpha = self.alpha[:, :, None]
        by_row, by_column = np.s_[:, :, None], np.s_[:, None, :]
        return [
            (at.ship, at.ship, 0.3 * self.haul / self.store_size),
            (at.ship, at.take_back[by_row], alpha),
            (at.ship, at.material[by_row], 1),
            (at.ship, at.line[:, None], 1),
            (at.ship, at.stock[by_column], -1),
            (at.sell, at.stock[by_column], 1),
            (at.sell, at.price[by_row], -1),
            (at.sell, at.returns[by_row], -1),
            (at.back, at.back, 2),
            (at.back, at.collected[by_column], (100 * beta**2 / self.plant_size)[by_column]),
            (at.back, at.take_back[by_column], -1),
            (at.back, at.material[by_column], -beta[by_column]),
            (at.back, at.returned[by_row], 2),
            (at.back, at.returns[by_row], 1),
            (at.virgin, at.virgin, self.unit / self.plant_size),
            (at.virgin, at.material, -1),
            (at.price[by_row], at.sell, 1),
            (at.returns[by_row], at.sell, 1),
            (at.returns, at.returned, -1),
            (at.stock, at.received, 1),
            (at.stock[by_column], at.sell, -1),
            (at.take_back, at.collected, 1),
            (at.take_back[by_row], at.ship, -alpha),
            (at.material, at.virgin, 1),
            (at.material, at.collected, beta),
            (at.material[by_row], at.ship, -1),
            (at.line[:, None], at.ship, -1),
            (at.returned[by_row], at.back, -1),
            (at.received[by_column], at.ship, -1),
            (at.collected[by_column], at.back, -1),
            (at.mean_price[:, None], at.price, -1 / at.price.shape[1]),
            *[(own, own, 1) for own in (at.returned, at.received, at.collected, at.mean_price)],
            *[(own, own, 0) for own in (at.returns, at.stock, at.take_back, at.material, at.line)],
        ]

    def varying_partials(self, z):
        at, x = Parts(self.places), self.parts(z)
        slope = self.demand(x) / 400
        return [
            (at.ship, at.received[:, None, :], (30 / self.store_size**2 * x.received)[:, None, :]),
            (at.sell, at.sell, 0.009 * self.deliver * x.sell),
            (at.price, at.price, slope),
            (at.price, at.mean_price[:, None], -0.3 * slope),
        ]

    def start(self):
        z = np.ones(self.size)
        self.lift(z)
        return z

    def residual(self, z, f):
        return float(np.abs(np.minimum(z, f)[: self.variables]).max())

    def total_shipped(self, z):
        return float(self.parts(z).ship.sum())


class Parts:
    def __init__(self, arrays):
        self.__dict__.update(arrays)


def flatten(partials, field):
    """The rows (0), columns (1) or values (2) of a list of partials, end to end."""
    return np.concatenate([np.broadcast_arrays(*partial)[field].ravel() for partial in partials])


class Jacobian:
    """The lifted Jacobian by rows. It is laid out once, and `update` writes only the entries that vary."""

    def __init__(self, network, z):
        self.network = network
        varying = network.varying_partials(z)
        partials = varying + network.constant_partials()
        rows, columns, values = (flatten(partials, field) for field in range(3))
        numbers = np.arange(len(rows), dtype=np.int32)
        self.matrix = sparse.csr_matrix((numbers, (rows, columns)), shape=(network.size, network.size))
        source = self.matrix.data
        self.matrix.data = values[source]
        place = np.empty_like(numbers)
        place[source] = numbers
        self.varying = place[: len(flatten(varying, 0))].copy()

    def update(self, z):
        self.matrix.data[self.varying] = flatten(self.network.varying_partials(z), 2)
