/** Forecasts a food type's monthly supply from its past, by the method that has erred least. */
package org.fairshare.domain.forecast;
