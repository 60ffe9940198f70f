package org.fairshare.data.core.support;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** Stores a month as text like 2016-12, which sorts as months do. */
@Converter(autoApply = true)
public class MonthColumn implements AttributeConverter<YearMonth, String> {
  @Override
  public @Nullable String convertToDatabaseColumn(@Nullable YearMonth month) {
    return month == null ? null : month.toString();
  }

  @Override
  public @Nullable YearMonth convertToEntityAttribute(@Nullable String text) {
    return text == null ? null : YearMonth.parse(text);
  }
}
