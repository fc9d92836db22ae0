package dev.pintail.ide.chart;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import java.util.List;

/** Figures that can be drawn at any size. */
public interface Drawing {
    /** The colours of the series, in their order. */
    List<Role> INKS = List.of(Role.ACCENT, Role.NUMBER, Role.KEYWORD, Role.STRING, Role.FUNCTION, Role.TYPE_LABEL);

    /** The lines for room of that many cells. Only a drawing that cannot shrink gives more. */
    List<Line> lines(int width, int height);
}
