"""Writes scipy_values.json, against which SciPyTests holds the statistics. It needs SciPy and statsmodels."""
import json
import pathlib

import numpy as np
import scipy
import statsmodels.api as sm
from scipy import stats

random = np.random.default_rng(2005)
cases = []


def add(statistic, expected, **given):
    lists = {name: np.asarray(values, float).reshape(-1).tolist() for name, values in given.items()}
    cases.append({"statistic": statistic, "expected": [float(number) for number in expected], **lists})


def student(values, level=0.95):
    return [np.mean(values), *stats.ttest_1samp(values, 0).confidence_interval(level)]


def draw(law, count):
    return law.rvs(count, random_state=random).round(4)


for freedom, tail in [(1, 0.025), (4, 0.025), (39, 0.025), (1, 1e-4), (2, 1e-6), (999, 1e-8)]:
    add("student", [stats.t.isf(tail, freedom)], x=[freedom, tail])

for hits, count in [(3, 3), (0, 20), (1, 29), (15, 148), (81, 263), (500, 1000), (992, 1000)]:
    test = stats.binomtest(hits, count)
    wilson, exact = test.proportion_ci(0.95, "wilson"), test.proportion_ci(0.93, "exact")
    add("rate", [hits / count, min(wilson.low, exact.low), max(wilson.high, exact.high)], x=[hits, count])

for table in [[7, 1, 0, 1], [5, 0, 0, 5], [3, 9, 8, 2], [260, 260, 260, 260], [300, 220, 260, 260], [4000, 1000, 3900, 1100]]:
    add("fisher", [stats.fisher_exact(np.reshape(table, (2, 2))).pvalue], x=table)

for count in [6, 13, 40]:
    x, y, flat = draw(stats.norm(3, 2), count), draw(stats.lognorm(1), count), draw(stats.uniform(), 5 * count)
    add("mean", student(x), x=x)
    add("sum", count * np.array(student(x)), x=x)
    add("median", [np.median(y), *stats.quantile_test(y).confidence_interval()], x=y)
    add("interquartile mean", [stats.trim_mean(y, 0.25)], x=y)
    add("chance above", [stats.mannwhitneyu(x.round(), y.round()).statistic / count**2], x=x.round(), y=y.round())
    add("one of three paired differences", student(y - x, 1 - 0.05 / 3), x=x, y=y)

    # Light tails keep all their degrees of freedom.
    limits = stats.chi2.isf([0.025, 0.975], len(flat) - 1) / (len(flat) - 1)
    add("deviation", np.std(flat, ddof=1) / np.sqrt([1, *limits]), x=flat)

    rows = x[:, None] + draw(stats.norm(), (count, 3))
    add("mean of three rows to a trial", student(rows.mean(axis=1)), x=rows.round(4))

    # The jackknife's variance is (n - 1)/n of HC3.
    fit = sm.OLS(x * y, sm.add_constant(x)).fit()
    margin = stats.t.isf(0.025, count - 2) * max(fit.bse[1], fit.HC3_se[1] * np.sqrt((count - 1) / count))
    add("slope", fit.params[1] + np.array([0, -margin, margin]), x=x, y=x * y)

    angles = ((draw(stats.norm(178, 25), count) + 180) % 360 - 180).round(4)
    add("direction", [stats.circmean(angles, 180, -180), stats.circstd(angles, 180, -180)], x=angles)

lines = ",\n".join(json.dumps(case) for case in cases)
pathlib.Path(__file__).with_suffix(".json").write_text(f'{{"scipy": "{scipy.__version__}", "cases": [\n{lines}\n]}}\n')
