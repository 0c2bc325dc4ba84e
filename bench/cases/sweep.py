"""What a second thread gains in a sweep."""

from case import Case, Figure, clsc, speed_up

SIZES = {"plants": 6, "stores": 20, "markets": 80, "products": 2}


def sweep(jobs):
    def answer(output):
        return sum(point["values"]["total_shipped"] for point in output["points"])

    options = ["--vary", "unit[1,1]=100:300:0.5", "--only", "total_shipped", "--thresholds", "none", "--jobs", jobs]
    return clsc("sweep", "national-network", *options, answer=answer, settings=SIZES)


CASES = {"sweep": lambda _: Case({"clsc": sweep(2), "1 job": sweep(1)})}

FIGURES = [Figure("a sweep of 401 points: --jobs 1 / --jobs 2", speed_up("sweep", "1 job"))]
