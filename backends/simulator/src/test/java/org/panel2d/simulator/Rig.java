package org.panel2d.simulator;

import org.panel2d.drivers.Drivers;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.internal.port.Board;
import org.panel2d.simulator.internal.port.Simulation;

/** Lets the project's own tests reach behind a {@link TestBench}. */
public final class Rig {
  private Rig() {}

  /** The module behind a bench, and through it the board and its faults. */
  public static Simulation behind(TestBench bench) {
    return bench.simulation();
  }

  /** A module with no driver yet, on a board that may be set up or shared. */
  public static Simulation module(Settings glass, Board board) {
    return new Simulation(Drivers.resolve(TestBench.simulated(glass)), board);
  }

  /** Opens a driver on a module. */
  public static TestBench open(Simulation module, Settings driver) {
    return new TestBench(module, driver);
  }

  /** Opens a bench on a board that may be set up or shared. */
  public static TestBench open(Settings settings, Board board) {
    return open(module(settings, board), settings);
  }
}
