package org.panel2d;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.panel2d.panel.Controller;

/** A panel's controller, with each command in its turn on the bus. */
record OrderedController(Sender sender) implements Controller {

  private void send(Consumer<Controller> command) {
    sender.run(link -> link.control(command));
  }

  private int read(ToIntFunction<Controller> query) {
    var answer = new AtomicInteger();
    send(controller -> answer.set(query.applyAsInt(controller)));
    return answer.get();
  }

  @Override
  public void negative(boolean on) {
    send(controller -> controller.negative(on));
  }

  @Override
  public void idle(boolean on) {
    send(controller -> controller.idle(on));
  }

  @Override
  public void partial(int firstRow, int rows) {
    send(controller -> controller.partial(firstRow, rows));
  }

  @Override
  public void whole() {
    send(Controller::whole);
  }

  @Override
  public void gamma(int curve) {
    send(controller -> controller.gamma(curve));
  }

  @Override
  public void contrast(double level) {
    send(controller -> controller.contrast(level));
  }

  @Override
  public void tearingOutput(boolean on) {
    send(controller -> controller.tearingOutput(on));
  }

  @Override
  public int readId() {
    return read(Controller::readId);
  }

  @Override
  public int readStatus() {
    return read(Controller::readStatus);
  }

  @Override
  public void command(int opcode, int... parameters) {
    send(controller -> controller.command(opcode, parameters));
  }
}
