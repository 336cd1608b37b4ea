import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Copies a jar, and rewrites the classes that are slow to start.
 *
 * <ul>
 *   <li>Java 5 class files get stack maps. EMF, ANTLR and picocli ship the old kind, which the JVM
 *       verifies slowly at each start, and which keeps them and all their subclasses out of the
 *       start-up cache.
 *   <li>Records get plain code for equals and hashCode. Otherwise the JVM builds it from method
 *       handles at the first call, which the cache cannot hold.
 * </ul>
 */
final class SpeedUpClasses {
  private static final int MAJOR_VERSION_AT = 6;

  private SpeedUpClasses() {}

  /** The arguments are the jar to read and the jar to write. */
  public static void main(String[] args) throws IOException {
    URL[] path = {Path.of(args[0]).toUri().toURL()};
    try (ZipFile in = new ZipFile(args[0]);
        URLClassLoader classes = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
        ZipOutputStream out =
            new ZipOutputStream(
                new BufferedOutputStream(Files.newOutputStream(Path.of(args[1]))))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] bytes = in.getInputStream(entry).readAllBytes();
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTime(entry.getTime());
        out.putNextEntry(copy);
        out.write(entry.getName().endsWith(".class") ? rewritten(bytes, classes) : bytes);
      }
    }
  }

  private static byte[] rewritten(byte[] bytes, ClassLoader classes) {
    ClassReader reader = new ClassReader(bytes);
    if ("java/lang/Record".equals(reader.getSuperName())) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      reader.accept(new RecordMethods(writer, reader.getClassName()), 0);
      return writer.toByteArray();
    }
    return reader.readUnsignedShort(MAJOR_VERSION_AT) < Opcodes.V1_6
        ? withStackMaps(reader, bytes, classes)
        : bytes;
  }

  private static byte[] withStackMaps(ClassReader reader, byte[] bytes, ClassLoader classes) {
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected ClassLoader getClassLoader() {
            return classes;
          }
        };
    ClassVisitor upgrade =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version, int access, String name, String signature, String base, String[] more) {
            // Old compilers marked interfaces with flags that Java 6 refuses.
            boolean isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
            int flags = isInterface ? access & ~Opcodes.ACC_SUPER | Opcodes.ACC_ABSTRACT : access;
            super.visit(Opcodes.V1_6, flags, name, signature, base, more);
          }
        };
    try {
      reader.accept(upgrade, 0);
      return writer.toByteArray();
    } catch (IllegalArgumentException | TypeNotPresentException | LinkageError unfit) {
      // It has subroutines, or names a class of Eclipse's that is not here. It works as it is.
      return bytes;
    }
  }

  /** Gives the results that {@code java.lang.runtime.ObjectMethods} does. */
  private static final class RecordMethods extends ClassVisitor {
    private static final Map<String, String> BOXES =
        Map.of(
            "Z", "Boolean", "B", "Byte", "C", "Character", "S", "Short", "I", "Integer", "J",
            "Long", "F", "Float", "D", "Double");

    private final String record;
    private final Map<String, List<Handle>> fieldsByMethod = new HashMap<>();

    RecordMethods(ClassVisitor next, String record) {
      super(Opcodes.ASM9, next);
      this.record = record;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        @Override
        public void visitInvokeDynamicInsn(
            String method, String type, Handle bootstrap, Object... arguments) {
          if (!bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods")
              || method.equals("toString")) {
            super.visitInvokeDynamicInsn(method, type, bootstrap, arguments);
            return;
          }
          // The first two arguments are the class and the names of the fields.
          fieldsByMethod.put(
              method, Arrays.stream(arguments).skip(2).map(Handle.class::cast).toList());
          visitMethodInsn(Opcodes.INVOKESTATIC, record, "$" + method, type, false);
        }
      };
    }

    @Override
    public void visitEnd() {
      if (fieldsByMethod.containsKey("hashCode")) {
        addHashCode(fieldsByMethod.get("hashCode"));
      }
      if (fieldsByMethod.containsKey("equals")) {
        addEquals(fieldsByMethod.get("equals"));
      }
      super.visitEnd();
    }

    private void addHashCode(List<Handle> fields) {
      MethodVisitor code = begin("$hashCode", "(L" + record + ";)I");
      code.visitInsn(Opcodes.ICONST_0);
      for (Handle field : fields) {
        code.visitIntInsn(Opcodes.BIPUSH, 31);
        code.visitInsn(Opcodes.IMUL);
        load(code, 0, field);
        call(code, field, "hashCode", 1, "I");
        code.visitInsn(Opcodes.IADD);
      }
      code.visitInsn(Opcodes.IRETURN);
      code.visitMaxs(0, 0);
    }

    private void addEquals(List<Handle> fields) {
      MethodVisitor code = begin("$equals", "(L" + record + ";Ljava/lang/Object;)Z");
      Label differs = new Label();
      code.visitVarInsn(Opcodes.ALOAD, 1);
      code.visitTypeInsn(Opcodes.INSTANCEOF, record);
      code.visitJumpInsn(Opcodes.IFEQ, differs);
      for (Handle field : fields) {
        boolean primitive = BOXES.containsKey(field.getDesc());
        load(code, 0, field);
        load(code, 1, field);
        call(code, field, primitive ? "compare" : "equals", 2, primitive ? "I" : "Z");
        code.visitJumpInsn(primitive ? Opcodes.IFNE : Opcodes.IFEQ, differs);
      }
      code.visitInsn(Opcodes.ICONST_1);
      code.visitInsn(Opcodes.IRETURN);
      code.visitLabel(differs);
      code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
      code.visitInsn(Opcodes.ICONST_0);
      code.visitInsn(Opcodes.IRETURN);
      code.visitMaxs(0, 0);
    }

    private MethodVisitor begin(String name, String descriptor) {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
      MethodVisitor code = super.visitMethod(access, name, descriptor, null, null);
      code.visitCode();
      return code;
    }

    private void load(MethodVisitor code, int argument, Handle field) {
      code.visitVarInsn(Opcodes.ALOAD, argument);
      code.visitTypeInsn(Opcodes.CHECKCAST, record);
      code.visitFieldInsn(Opcodes.GETFIELD, record, field.getName(), field.getDesc());
    }

    /** Calls a static method of the field's box, or of Objects. */
    private static void call(
        MethodVisitor code, Handle field, String method, int arguments, String result) {
      String box = BOXES.get(field.getDesc());
      String type = box == null ? Type.getDescriptor(Object.class) : field.getDesc();
      String owner = box == null ? "java/util/Objects" : "java/lang/" + box;
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, owner, method, "(" + type.repeat(arguments) + ")" + result, false);
    }
  }
}
