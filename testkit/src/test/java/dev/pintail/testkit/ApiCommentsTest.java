package dev.pintail.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Javadoc's own check cannot ask for comments without also asking for a tag on every parameter. */
class ApiCommentsTest {
    private final List<String> missing = new ArrayList<>();
    private int seen;

    @ParameterizedTest
    @ValueSource(strings = {"adbc", "spi", "testkit"})
    void everyPublicTypeAndMemberHasAComment(String module) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                Stream<Path> all = Files.walk(Path.of("..", module, "src", "main", "java"))) {
            List<Path> sources = all.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> !file.toString().contains("internal"))
                    .toList();
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    visit(Trees.instance(task), new TreePath(new TreePath(unit), type), "");
                }
            }
        }
        assertThat(seen).isGreaterThan(10);
        assertThat(missing).as("public, and without a comment").isEmpty();
    }

    private void visit(Trees trees, TreePath path, String owner) {
        if (path.getLeaf() instanceof ClassTree type
                && require(trees, path, type.getModifiers(), owner + type.getSimpleName())) {
            for (Tree member : type.getMembers()) {
                visit(trees, new TreePath(path, member), owner + type.getSimpleName() + ".");
            }
        } else if (path.getLeaf() instanceof MethodTree method) {
            require(trees, path, method.getModifiers(), owner + method.getName());
        } else if (path.getLeaf() instanceof VariableTree field) {
            require(trees, path, field.getModifiers(), owner + field.getName());
        }
    }

    /** Returns whether the declaration is API. One that overrides inherits its comment. */
    private boolean require(Trees trees, TreePath path, ModifiersTree modifiers, String name) {
        Set<Modifier> flags = modifiers.getFlags();
        boolean api = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
        if (api && !modifiers.toString().contains("@Override")) {
            seen++;
            if (trees.getDocComment(path) == null) {
                missing.add(name);
            }
        }
        return api;
    }
}
