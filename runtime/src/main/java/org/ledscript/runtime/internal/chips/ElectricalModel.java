package org.ledscript.runtime.internal.chips;

import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/**
 * One IC of a part, under a chain's electrical properties. A figure is null where it does not apply
 * or needs a value that the chain does not give.
 */
public abstract class ElectricalModel {
  protected final Part part;
  protected final Electrics electrics;

  protected ElectricalModel(Part part, Electrics electrics) {
    this.part = part;
    this.electrics = electrics;
  }

  public abstract Limits limits();

  /** The share of its time slot for which an LED is on, at a level from 0 to 15. */
  public abstract double duty(int level);

  /** The load during a lamp test that starts at this level. */
  public abstract Load lampTest(int level);

  /** How often the whole picture is redrawn. */
  public abstract @Nullable Double scanHz(int scanDigits);

  /** The peak LED current that this resistor sets. */
  public abstract @Nullable Double milliampsForRset(double ohms);

  /** The resistor that sets this peak LED current. */
  public abstract @Nullable Double rsetForMilliamps(double milliamps);

  /** What the IC draws with no LED lit. */
  protected abstract double idleMilliamps();

  /** The peak current of one LED: as stated, or from RSET. */
  public @Nullable Double segmentMilliamps() {
    Double rset = electrics.rsetOhms();
    return rset == null ? electrics.currentMilliamps() : milliampsForRset(rset);
  }

  /** The serial clock's limit at the chain's supply. */
  public final int maxClockHz() {
    return limits().clock().maxHzAt(electrics.supplyVolts());
  }

  /** The lower current limit that few scanned digits bring, unless the drivers are external. */
  public @Nullable Double maxMilliampsWhenScanning(int scanDigits) {
    return null;
  }

  /** The clock that times the scan, where the board sets it. */
  public @Nullable Double oscillatorHz() {
    return null;
  }

  /** What the oscillator must be after a raw write, if that sets a divider. */
  public @Nullable AllowedRange oscillatorHzAfter(int address, int value) {
    return null;
  }

  /**
   * Whether transistors carry the LEDs' current. On a mixed chain that holds for only some parts.
   */
  public boolean hasExternalDrivers() {
    return false;
  }

  /** How long each plane shows in a hardware blink. */
  public @Nullable Double blinkPhaseMs(boolean fast) {
    return null;
  }

  /** How many LEDs can be on at one instant: a digit, or an HCMS row. */
  public int ledsAtOnce() {
    return 8;
  }

  /** The mean supply current, the IC's own included. */
  public final @Nullable Double meanMilliamps(Load load) {
    Double leds = meanLedMilliamps(load);
    return leds == null ? null : idleMilliamps() + leds;
  }

  /** The supply current while this many LEDs are on at once, the IC's own included. */
  public final @Nullable Double peakMilliamps(int litAtOnce) {
    Double each = drivenMilliamps();
    return each == null ? null : idleMilliamps() + each * Math.min(litAtOnce, ledsAtOnce());
  }

  /** The power dissipated in the IC. */
  public final @Nullable Double watts(Load load) {
    Double supply = electrics.supplyVolts();
    Double leds = meanLedMilliamps(load);
    if (supply == null || leds == null) {
      return null;
    }
    return (supply * idleMilliamps() + heatingVolts(supply) * leds) / 1000;
  }

  /** The ambient at which the junction reaches its limit. */
  public final @Nullable Double maxAmbientCelsius(Load load) {
    Double watts = watts(load);
    return watts == null ? null : limits().thermal().maxAmbientCelsius(watts);
  }

  /** False where the power cannot be known, and with external drivers. */
  public final boolean tooHot(Load load) {
    Double watts = watts(load);
    return watts != null
        && !hasExternalDrivers()
        && limits().thermal().tooHot(watts, electrics.ambientCelsius());
  }

  /** The peak current of one LED that supply current and heat are reckoned with. */
  protected @Nullable Double drivenMilliamps() {
    return segmentMilliamps();
  }

  /** The voltage across which the LED current heats the IC. */
  protected double heatingVolts(double supplyVolts) {
    return Math.max(0, supplyVolts - electrics.ledDropVolts());
  }

  /** The order code after the model: CWG, or nothing. */
  protected final String orderSuffix() {
    return part.code().substring(part.model().length());
  }

  private @Nullable Double meanLedMilliamps(Load load) {
    Double each = drivenMilliamps();
    return each == null ? null : each * load.duty() * load.lit() / load.scanDigits();
  }
}
