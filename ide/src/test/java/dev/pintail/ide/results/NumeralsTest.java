package dev.pintail.ide.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | total   | -1234567.8901 | -1,234,567.8901
            de-DE | total   | 1234.5e+300   | 1.234,5e+300
            en-IN | total   | 123456789     | 12,34,56,789
            fr-FR | total   | 1234.5        | 1\u00A0234,5
            ar-EG | total   | 1234.5        | 1,234.5
            en-US | total   | -inf          | -inf
            en-US | id      | 1234567       | 1234567
            en-US | bird_id | 1234567       | 1234567
            en-US | birdId  | 1234567       | 1234567
            en-US | birdID  | 1234567       | 1234567
            en-US | year    | 2024          | 2024
            en-US | paid    | 1234567       | 1,234,567
            """)
    void spells(String locale, String column, String number, String expected) {
        assertThat(new Numerals(Locale.forLanguageTag(locale)).spell(number, column))
                .isEqualTo(expected);
    }

    @Test
    void groupingChangesNoDigit() {
        Random random = new Random(7);
        Numerals german = new Numerals(Locale.GERMANY);
        for (int i = 0; i < 2_000; i++) {
            BigInteger digits = new BigInteger(1 + random.nextInt(250), random);
            String number =
                    new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(40)).toPlainString();
            assertThat(german.spell(number).replace(".", "").replace(',', '.')).isEqualTo(number);
        }
    }
}
