package dev.pintail.embedded.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberRangeTest {
    @Test
    void longFractionIsADoubleExactlyIfOneRoundsToIt() {
        Random random = new Random(11);
        for (int i = 0; i < 20_000; i++) {
            int scale = 10 + random.nextInt(16);
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(12), scale);
            byte[] text = number.toPlainString().getBytes(US_ASCII);
            NumberProfile profile = new NumberProfile();
            profile.addPlain(text, 0, text.length);
            BigDecimal back =
                    new BigDecimal(Double.parseDouble(number.toString())).setScale(scale, RoundingMode.HALF_EVEN);
            boolean printsSo = new BigDecimal(Double.toString(number.doubleValue())).compareTo(number) == 0;
            if (back.compareTo(number) == 0 || !printsSo) {
                assertThat(profile.plainRange().type())
                        .as("%s", number)
                        .isEqualTo(back.compareTo(number) == 0 ? "DOUBLE" : "DECIMAL(38," + scale + ")");
            }
        }
    }
}
