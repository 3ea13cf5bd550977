// Written by scripts/measure/active/fit-forecast.ts.
import type { ForecastFit, ForecastMethod } from "./forecast-methods.js";

export const FORECAST_FITS: Readonly<Record<ForecastMethod, ForecastFit>> = {
  confidence: { coefficients: [0.899, 0.022], spread: 0.211 },
  baseline: { coefficients: [0.082, 0, -0.275], spread: 0.246 },
  alternative: { coefficients: [0.082, 0, -0.543, -0.235], spread: 0.246 },
};
