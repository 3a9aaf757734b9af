package org.panel2d.awt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs the tests of a class in a child JVM whose screen is a simulated panel. There they use {@link
 * Stage}. A test makes all that it needs in its body, since its class is also made in this JVM.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(OnPanel.Child.class)
@interface OnPanel {
  /** The settings, over those of a 320x240 color panel. */
  String value() default "";

  /** Sends the child a test's name, and reads what it printed up to the verdict. */
  final class Child implements InvocationInterceptor, AfterAllCallback {
    private Process process;

    @Override
    public void interceptTestMethod(
        Invocation<Void> invocation,
        ReflectiveInvocationContext<Method> call,
        ExtensionContext context)
        throws Exception {
      invocation.skip();
      if (process == null || !process.isAlive()) {
        Class<?> tests = call.getTargetClass();
        String settings = tests.getAnnotation(OnPanel.class).value();
        process =
            Jvm.command(
                    Jvm.OPEN,
                    "-cp",
                    Jvm.CLASS_PATH,
                    StageMain.class.getName(),
                    tests.getName(),
                    settings)
                .redirectErrorStream(true)
                .start();
      }
      process.getOutputStream().write((call.getExecutable().getName() + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();

      // An exception on any thread is printed, and so is a warning of the JVM: either fails.
      var printed = new StringBuilder();
      BufferedReader output = process.inputReader(UTF_8);
      String line = output.readLine();
      for (; line != null && !line.equals(StageMain.DONE); line = output.readLine()) {
        printed.append(line).append('\n');
      }
      if (line == null || !printed.isEmpty()) {
        throw new AssertionError("in the child JVM:\n" + printed);
      }
    }

    @Override
    public void afterAll(ExtensionContext context) {
      if (process != null) {
        process.destroyForcibly();
      }
    }
  }
}
