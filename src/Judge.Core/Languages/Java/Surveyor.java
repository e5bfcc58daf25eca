package judge.host;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles a solution, and writes what Survey.cs reads. Unlike javac, it lets a file have any name.
 *
 * <p>Arguments: the survey's file, the folder for classes, and the sources, each below one folder.
 */
final class Surveyor extends TreePathScanner<Void, Void> implements TaskListener {
    private static final Set<String> INPUTS = Set.of("System.in", "java.lang.System.in", "FileDescriptor.in",
        "java.io.FileDescriptor.in", "System.console", "IO.readln");

    // Since Java 25, main may lack its parameter, and need not be static.
    private static final Set<String> MAINS = Set.of("void(String[])", "void()");

    private final JavacTask task;
    private final List<String> functions = new ArrayList<>();
    private final List<String> mains = new ArrayList<>();
    private boolean readsInput;
    private Set<String> called = new HashSet<>();

    private Surveyor(JavacTask task) {
        this.task = task;
    }

    public static void main(String[] arguments) throws IOException, URISyntaxException {
        List<Source> sources = new ArrayList<>();
        for (int i = 2; i < arguments.length; i++) {
            sources.add(new Source(arguments[i].split("/", 2)[1], Files.readString(Path.of(arguments[i]))));
        }

        String classes = Files.createDirectories(Path.of(arguments[1])).toString();
        List<String> options = List.of("-d", classes, "-cp", classes, "-proc:none", "-g", "-nowarn",
            "-XDstringConcat=inline");
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
            .getTask(new StringWriter(), null, diagnostics, options, null, sources);
        Surveyor surveyor = new Surveyor(task);
        task.addTaskListener(surveyor);
        boolean compiled = task.call();

        List<String> errors = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                errors.add(describe(found));
            }
        }
        if (!compiled && errors.isEmpty()) {
            errors.add(json("file", "", "line", 0, "column", 0, "code", "", "message",
                "the compiler ran out of stack or memory. Simplify deeply nested or very long expressions."));
        }
        Files.writeString(Path.of(arguments[0]), json("errors", errors, "functions", surveyor.functions,
            "mains", surveyor.mains, "readsInput", surveyor.readsInput));
    }

    /** A class has all its types now, and has not been rewritten for the JVM yet. */
    @Override
    public void finished(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.ANALYZE && Trees.instance(task).getPath(event.getTypeElement()) != null) {
            scan(Trees.instance(task).getPath(event.getTypeElement()), null);
        }
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree node, Void nothing) {
        String name = node.getIdentifier().toString();
        readsInput |= ("in".equals(name) || "console".equals(name) || "readln".equals(name))
            && INPUTS.contains(node.toString());
        return super.visitMemberSelect(node, nothing);
    }

    @Override
    public Void visitIdentifier(IdentifierTree node, Void nothing) {
        // As after `import static java.lang.System.in`.
        Element element = node.getName().contentEquals("in") ? Trees.instance(task).getElement(getCurrentPath()) : null;
        readsInput |= element != null && INPUTS.contains(element.getEnclosingElement() + ".in");
        return null;
    }

    @Override
    public Void visitLiteral(LiteralTree node, Void nothing) {
        readsInput |= "/dev/stdin".equals(node.getValue());
        return null;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree node, Void nothing) {
        if (node.getMethodSelect() instanceof MemberSelectTree) {
            called.add(((MemberSelectTree) node.getMethodSelect()).getIdentifier().toString());
        } else {
            called.add(node.getMethodSelect().toString());
        }
        return super.visitMethodInvocation(node, nothing);
    }

    @Override
    public Void visitMethod(MethodTree node, Void nothing) {
        Set<String> outer = called;
        called = new HashSet<>();
        super.visitMethod(node, nothing);
        Element element = Trees.instance(task).getElement(getCurrentPath());
        if (element != null && element.getKind() == ElementKind.METHOD && node.getBody() != null) {
            add((ExecutableElement) element, node);
        }
        called = outer;
        return null;
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String message = error.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; ").replaceAll(" +", " ");
        if (!(error.getSource() instanceof Source) || error.getPosition() == Diagnostic.NOPOS) {
            return json("file", "", "line", 0, "column", 0, "code", "", "message", message);
        }

        // The compiler's own column counts a tab as up to eight.
        Source source = (Source) error.getSource();
        int position = (int) error.getPosition();
        int column = position - source.text.lastIndexOf('\n', position - 1);
        return json("file", source.name, "line", error.getLineNumber(), "column", column, "code", "",
            "message", message);
    }

    private static String obstacleTo(ExecutableElement method, TypeElement owner) {
        String advice = ". Make it a static method of a plain class";
        if (method.getModifiers().contains(Modifier.STATIC)) {
            return "";
        }
        if (owner.getKind().isInterface() || owner.getKind() == ElementKind.ENUM
            || owner.getModifiers().contains(Modifier.ABSTRACT)) {
            return "`" + owner.getSimpleName() + "` is abstract" + advice;
        }
        if (owner.getNestingKind().isNested() && !owner.getModifiers().contains(Modifier.STATIC)) {
            return "`" + owner.getSimpleName() + "` is an inner class" + advice;
        }
        for (ExecutableElement constructor : ElementFilter.constructorsIn(owner.getEnclosedElements())) {
            if (constructor.getParameters().isEmpty()) {
                return "";
            }
        }
        return "`" + owner.getSimpleName() + "` has no constructor without arguments" + advice;
    }

    /** Takes names and values in turn. A list's items are JSON already. */
    private static String json(Object... members) {
        StringJoiner text = new StringJoiner(",", "{", "}");
        for (int i = 0; i < members.length; i += 2) {
            Object value = members[i + 1];
            text.add(quote(members[i].toString()) + ":" + (value instanceof String ? quote((String) value) : value));
        }
        return text.toString();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int point : text.codePoints().toArray()) {
            if (point < ' ' || point == '"' || point == '\\') {
                quoted.append(String.format("\\u%04x", point));
            } else {
                quoted.appendCodePoint(Character.getType(point) == Character.SURROGATE ? '?' : point);
            }
        }
        return quoted.append('"').toString();
    }

    private void add(ExecutableElement method, MethodTree node) {
        StringJoiner shape = new StringJoiner(",", method.getReturnType() + "(", ")");
        StringJoiner heading = new StringJoiner(", ", node.getReturnType() + " " + node.getName() + "(", ")");
        for (VariableElement parameter : method.getParameters()) {
            shape.add(parameter.asType().toString().replace("...", "[]"));
            heading.add(parameter.asType().toString().replaceAll("\\bjava\\.\\w+\\.", "") + " " + parameter);
        }

        CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
        String file = unit.getSourceFile().toUri().getPath().substring(1);
        long start = Trees.instance(task).getSourcePositions().getStartPosition(unit, node.getReturnType());
        long line = unit.getLineMap().getLineNumber(Math.max(start, 0));
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        String binaryName = task.getElements().getBinaryName(owner).toString();
        String name = node.getName().toString();
        String spelled = shape.toString().replace("java.lang.String", "String");
        if ("main".equals(name) && MAINS.contains(spelled) && obstacleTo(method, owner).isEmpty()) {
            boolean isClassic = method.getModifiers().contains(Modifier.STATIC) && !method.getParameters().isEmpty();
            int likelihood = (isClassic ? 8 : 0) + 4 * method.getParameters().size()
                + (owner.getSimpleName().contentEquals("Main") ? 2 : 0)
                + (owner.getModifiers().contains(Modifier.PUBLIC) ? 1 : 0);
            mains.add(json("file", file, "line", line, "owner", binaryName, "likelihood", likelihood));
        } else {
            functions.add(json("file", file, "line", line, "owner", binaryName, "name", name,
                "heading", heading.toString(), "shapes", List.of(quote(spelled)),
                "obstacle", obstacleTo(method, owner), "passesOn", called.contains(name)));
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String name;
        private final String text;

        Source(String name, String text) throws URISyntaxException {
            super(new URI("source", null, "/" + name, null), Kind.SOURCE);
            this.name = name;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** A public class need not be named after its file. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind otherKind) {
            return "package-info".equals(simpleName)
                    ? name.endsWith("package-info.java") : !simpleName.endsWith("-info");
        }
    }
}
