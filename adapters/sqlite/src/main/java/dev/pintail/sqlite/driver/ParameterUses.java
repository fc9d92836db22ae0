package dev.pintail.sqlite.driver;

import dev.pintail.sqlite.engine.Engine;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.schema.Affinity;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * Finds the parameters that a statement turns into text, as it does to store one in a TEXT column or compare it with
 * one. SQLite tells that only in the statement's bytecode, where a parameter is followed from its register to its uses.
 */
final class ParameterUses {
    /** TEXT among the letters that stand for affinities, and the bits of a comparison's flags that hold such a letter. */
    private static final char TEXT = 'B';

    private static final int AFFINITY_BITS = 0x47;

    private record Instruction(String name, long p1, long p2, long p3, String p4, long p5) {
        Instruction(Prepared row) {
            this(row.text(1), row.integer(2), row.integer(3), row.integer(4), row.text(5), row.integer(6));
        }
    }

    private final Engine engine;
    private final List<Instruction> program;

    /** Compiles the statement, and does not run it. */
    ParameterUses(Engine engine, String sql) throws AdbcException {
        this.engine = engine;
        program = engine.read("explain " + sql, Instruction::new);
    }

    /** The parameters count from 0. */
    boolean isText(int parameter) throws AdbcException {
        for (int at = 0; at < program.size(); at++) {
            Instruction load = program.get(at);
            // The first instruction jumps to the end, where constants are loaded before all else runs.
            if (load.name.equals("Variable")
                    && load.p1 == parameter + 1L
                    && becomesText(load.p2, at >= program.get(0).p2 ? 1 : at + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean becomesText(long register, int from) throws AdbcException {
        Trail trail = new Trail(register);
        for (Instruction step : program.subList(from, program.size())) {
            for (long held : trail.registers) {
                if (makesText(step, held)) {
                    return true;
                }
            }
            trail.follow(step);
        }
        return false;
    }

    private boolean makesText(Instruction step, long register) throws AdbcException {
        int place = (int) (register - step.p1);
        return switch (step.name) {
            case "Eq", "Ne", "Lt", "Le", "Gt", "Ge" ->
                (place == 0 || register == step.p3) && (step.p5 & AFFINITY_BITS) == TEXT;
            case "Affinity", "MakeRecord" -> place >= 0 && place < step.p4.length() && step.p4.charAt(place) == TEXT;
            case "TypeCheck" -> place >= 0 && place < step.p2 && isTextColumn(step.p4, place);
            case "Cast" -> place == 0 && step.p2 == TEXT;
            case "Concat" -> place == 0 || register == step.p2;
            case "Function" -> register == step.p2 && (step.p4.startsWith("like(") || step.p4.startsWith("glob("));
            default -> false;
        };
    }

    /** Of a STRICT table's stored columns. */
    private boolean isTextColumn(String table, int place) throws AdbcException {
        List<List<String>> types = engine.query("select type from pragma_table_xinfo(?) where hidden <> 2", table);
        return place < types.size() && Affinity.of(types.get(place).get(0)) == Affinity.TEXT;
    }

    /** Where a value is: in registers, and in the rows of a table that the statement fills and then reads. */
    private static final class Trail {
        private record Slot(long owner, long column) {}

        final Set<Long> registers = new HashSet<>();
        private final Set<Slot> inRecords = new HashSet<>();
        private final Set<Slot> inTables = new HashSet<>();

        Trail(long register) {
            registers.add(register);
        }

        void follow(Instruction step) {
            switch (step.name) {
                case "Copy", "SCopy" -> among(step.p1, step.p3 + 1).forEach(place -> registers.add(step.p2 + place));
                case "MakeRecord" -> {
                    inRecords.removeIf(slot -> slot.owner == step.p3);
                    among(step.p1, step.p2).forEach(place -> inRecords.add(new Slot(step.p3, place)));
                }
                case "Insert" ->
                    inRecords.stream()
                            .filter(slot -> slot.owner == step.p2)
                            .forEach(slot -> inTables.add(new Slot(step.p1, slot.column)));
                case "Column" -> {
                    registers.remove(step.p3);
                    if (inTables.contains(new Slot(step.p1, step.p2))) {
                        registers.add(step.p3);
                    }
                }
                case "Function", "Concat", "Add", "Subtract", "Multiply", "Divide" -> registers.remove(step.p3);
                default -> {}
            }
        }

        /** The value's places in a run of registers. */
        private List<Long> among(long first, long count) {
            return registers.stream()
                    .map(held -> held - first)
                    .filter(place -> place >= 0 && place < count)
                    .toList();
        }
    }
}
