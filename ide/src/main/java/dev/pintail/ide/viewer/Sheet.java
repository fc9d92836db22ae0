package dev.pintail.ide.viewer;

import dev.pintail.ide.view.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the {@link Viewer} shows. After a change that no key of the viewer made, call {@link Viewer#refresh}. */
public interface Sheet {
    String title();

    /** Remarks that follow the title. */
    default List<Line.Span> details() {
        return List.of();
    }

    /** What the bottom edge says. */
    default String status() {
        return "";
    }

    /** The lines for room of that many cells. More lines than fit will scroll. */
    List<Line> lines(int width, int height);

    /** What the copy key copies, if anything. */
    default @Nullable String copyable() {
        return null;
    }

    /** Whether it is one of several, between which {@link #step} moves. */
    default boolean hasNeighbours() {
        return false;
    }

    /** Becomes the next one, or the one before for -1. It stops at either end. */
    default void step(int by) {}

    /** The line that has to be in sight at first. Asked for after {@link #lines}. */
    default int firstLook() {
        return 0;
    }

    /** Whether a step leaves the lines scrolled as they are. */
    default boolean keepsPlace() {
        return false;
    }

    /** Whether it can be shown in a second form, to and from which {@link #switchForm} goes. */
    default boolean hasTwoForms() {
        return false;
    }

    default void switchForm() {}

    /** The prefix of the commands that its keys reach. Another than the viewer's must {@linkplain Viewer#lend borrow} those. */
    default String scope() {
        return Viewer.SCOPE;
    }

    /** Whether its lines change by themselves, so that frames must follow one another. */
    default boolean isBusy() {
        return false;
    }

    /** It no longer shows. */
    default void closed() {}
}
