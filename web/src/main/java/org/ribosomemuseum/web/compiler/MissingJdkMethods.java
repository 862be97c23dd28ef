package org.ribosomemuseum.web.compiler;

import java.io.File;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.ribosomemuseum.web.jdk.JdkMethods;
import org.ribosomemuseum.web.jdk.LighterMethods;
import org.ribosomemuseum.web.jdk.MethodOf;
import org.ribosomemuseum.web.jdk.PatternSyntax;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Adds to TeaVM's JDK what the game and its libraries need of it. It leaves the game's own classes
 * alone.
 */
public final class MissingJdkMethods implements ClassHolderTransformer {
  private static final String OWN = "org.teavm.classlib.";
  private static final List<Method> BODIES =
      Stream.of(JdkMethods.class, LighterMethods.class)
          .flatMap(holder -> Stream.of(holder.getMethods()))
          .filter(method -> method.isAnnotationPresent(MethodOf.class))
          .sorted(Comparator.comparing(Method::toString))
          .toList();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    ClassHierarchy hierarchy = context.getHierarchy();
    for (Method method : BODIES) {
      MethodOf owner = method.getAnnotation(MethodOf.class);
      if (is(type, owner.value())) {
        delegate(type, method, owner.isStatic(), hierarchy);
      }
    }
    if (is(type, Pattern.class)) {
      translatePatterns(type, hierarchy);
    } else if (type.getName().matches("java\\.util\\.regex\\.\\w+LookBehind")) {
      boundLookBehind(type);
    } else if (is(type, ZipFile.class)) {
      addZipConstructor(type, hierarchy);
    }
  }

  /** TeaVM's own classes have lost their prefixes by now. */
  private static boolean is(ClassHolder type, Class<?> wanted) {
    String name = wanted.getName();
    return type.getName()
        .equals(name.startsWith(OWN) ? name.substring(OWN.length()).replace(".T", ".") : name);
  }

  private static void delegate(
      ClassHolder type, Method body, boolean isStatic, ClassHierarchy hierarchy) {
    Class<?>[] taken = body.getParameterTypes();
    Class<?>[] signature = Arrays.copyOf(taken, taken.length + 1);
    signature[taken.length] = body.getReturnType();
    MethodDescriptor descriptor =
        new MethodDescriptor(
            body.getName(), Arrays.copyOfRange(signature, isStatic ? 0 : 1, signature.length));
    ProgramEmitter code = define(type, descriptor, isStatic, hierarchy);
    // Variable 0 is the receiver, even where there is none.
    ValueEmitter[] arguments =
        IntStream.range(0, taken.length)
            .mapToObj(index -> code.var(isStatic ? index + 1 : index, taken[index]))
            .toArray(ValueEmitter[]::new);
    code.invoke(new MethodReference(body.getDeclaringClass(), body.getName(), signature), arguments)
        .returnValue();
  }

  private static void translatePatterns(ClassHolder type, ClassHierarchy hierarchy) {
    MethodDescriptor compile =
        new MethodDescriptor("compile", String.class, int.class, Pattern.class);
    MethodHolder plain = new MethodHolder("compilePlain", compile.getSignature());
    plain.getModifiers().add(ElementModifier.STATIC);
    var program = type.getMethod(compile).getProgram();
    type.getMethod(compile).setProgram(null);
    plain.setProgram(program);
    type.addMethod(plain);
    ProgramEmitter code = define(type, compile, true, hierarchy);
    ValueEmitter flags = code.var(2, int.class);
    code.invoke(
            plain.getReference(),
            code.invoke(
                PatternSyntax.class, "plain", String.class, code.var(1, String.class), flags),
            code.invoke(PatternSyntax.class, "plainFlags", int.class, flags))
        .returnValue();
  }

  /** TeaVM searches back to the start of the text, which takes minutes in a long file. */
  private static void boundLookBehind(ClassHolder type) {
    MethodReference bound =
        new MethodReference(PatternSyntax.class, "earliestBehind", int.class, int.class, int.class);
    for (MethodHolder method : type.getMethods()) {
      for (BasicBlock block : method.getProgram().getBasicBlocks()) {
        for (Instruction step : block) {
          if (step instanceof InvokeInstruction search
              && search.getMethod().getName().equals("findBack")) {
            Variable[] arguments = search.getArguments().toArray(new Variable[0]);
            InvokeInstruction earliest = new InvokeInstruction();
            earliest.setType(InvocationType.SPECIAL);
            earliest.setMethod(bound);
            earliest.setArguments(arguments[0], arguments[1]);
            arguments[0] = method.getProgram().createVariable();
            earliest.setReceiver(arguments[0]);
            search.insertPrevious(earliest);
            search.setArguments(arguments);
          }
        }
      }
    }
  }

  /** TeaVM reads every name as UTF-8, and refuses none. */
  private static void addZipConstructor(ClassHolder type, ClassHierarchy hierarchy) {
    ProgramEmitter code =
        define(
            type,
            new MethodDescriptor("<init>", File.class, Charset.class, void.class),
            false,
            hierarchy);
    code.var(0, ZipFile.class).invokeSpecial(ZipFile.class, "<init>", code.var(1, File.class));
    code.exit();
  }

  /** Starts a method, in the place of any that the class has. */
  private static ProgramEmitter define(
      ClassHolder type, MethodDescriptor descriptor, boolean isStatic, ClassHierarchy hierarchy) {
    if (type.getMethod(descriptor) != null) {
      type.removeMethod(type.getMethod(descriptor));
    }
    MethodHolder method = new MethodHolder(descriptor);
    method.setLevel(AccessLevel.PUBLIC);
    if (isStatic) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    type.addMethod(method);
    return ProgramEmitter.create(method, hierarchy);
  }
}
