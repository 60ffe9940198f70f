"""Forecasts twelve months of each series by ETS, for ForecastBenchmark.

Reads one series a line, with NaN for an unknown month. Of statsmodels' ETS models, it takes the one with
the least AICc, as R's forecast::ets does. A season needs two whole years.
"""
import sys
import warnings

import numpy as np
import pandas as pd
from statsmodels.tsa.exponential_smoothing.ets import ETSModel

warnings.simplefilter("ignore")
for line in sys.stdin:
    pounds = pd.Series([float(word) for word in line.split()]).interpolate(limit_direction="both")
    unit = pounds.mean()
    form = "mul" if pounds.min() > 0 else "add"
    fits = [
        ETSModel(pounds / unit, error=form, trend=trend, damped_trend=damped, seasonal=season, seasonal_periods=12).fit(disp=False)
        for trend, damped in [(None, False), ("add", False), ("add", True)]
        for season in ([None, form] if len(pounds) >= 24 else [None])
    ]
    best = min(fits, key=lambda fit: fit.aicc if np.isfinite(fit.aicc) else np.inf)
    print(*np.maximum(0, best.forecast(12) * unit))
