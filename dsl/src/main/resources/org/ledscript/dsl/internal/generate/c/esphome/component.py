"""Plays one Ledscript script on ESPHome's SPI bus."""

from typing import Any, NamedTuple

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome import automation, pins
from esphome.components import binary_sensor, sensor, spi, text_sensor
from esphome.const import CONF_ID, CONF_LAMBDA, CONF_TRIGGER_ID

Config = dict[str, Any]


class Chain(NamedTuple):
    clock_hz: int
    has_rs: bool


class Input(NamedTuple):
    kind: str
    setter: str
    length: int  # 0 if it is not a list


class Kind(NamedTuple):
    value_type: cg.MockObj
    entity_key: str = ""
    entity: Any = None


DOMAIN = "$domain"
CHAINS = {$chains}
ANIMATIONS = {$animations}
FIRST_ANIMATION = "$first"
INPUTS = {$inputs}
SIGNALS = [$signals]

DEPENDENCIES = ["spi"]
MULTI_CONF = True

KINDS = {
    "number": Kind(cg.double, "sensor", sensor.Sensor),
    "flag": Kind(cg.bool_, "binary_sensor", binary_sensor.BinarySensor),
    "text": Kind(cg.std_string, "text_sensor", text_sensor.TextSensor),
    "image": Kind(cg.std_vector.template(cg.uint8)),
}

namespace = cg.esphome_ns.namespace(DOMAIN)
ScriptPlayer = namespace.class_("ScriptPlayer", cg.PollingComponent)
ChainDevice = namespace.class_("ChainDevice", spi.SPIDevice)


def chain_schema(chain: Chain) -> cv.Schema:
    schema = {
        cv.GenerateID(): cv.declare_id(ChainDevice),
        cv.Optional("data_rate"): cv.invalid("Set the chain's `clock` in the script"),
        cv.Optional("spi_mode"): cv.invalid("These chips take only mode 0"),
    }
    if chain.has_rs:
        schema[cv.Required("rs_pin")] = pins.gpio_output_pin_schema
    return spi.spi_device_schema(cs_pin_required=True).extend(schema)


def binding_schema(kind: Kind) -> Any:
    sources = {CONF_LAMBDA: cv.returning_lambda}
    if kind.entity_key:
        sources[kind.entity_key] = cv.use_id(kind.entity)
    return cv.All(
        cv.Schema({cv.Optional(key): check for key, check in sources.items()}),
        cv.has_exactly_one_key(*sources),
    )


def input_schema(declared: Input) -> Any:
    """A list takes a binding for each of its first items, or one lambda for all."""
    binding = binding_schema(KINDS[declared.kind])
    if not declared.length:
        return binding
    items = cv.All(cv.Schema([binding]), cv.Length(max=declared.length))
    whole = cv.Schema({cv.Required(CONF_LAMBDA): cv.returning_lambda})
    return lambda value: items(value) if isinstance(value, list) else whole(value)


def signal_schema() -> Any:
    trigger = cv.declare_id(automation.Trigger.template())
    return automation.validate_automation({cv.GenerateID(CONF_TRIGGER_ID): trigger})


CONFIG_SCHEMA = cv.Schema(
    {
        cv.GenerateID(): cv.declare_id(ScriptPlayer),
        cv.Required("chains"): cv.Schema(
            {cv.Required(name): chain_schema(chain) for name, chain in CHAINS.items()}
        ),
        cv.Optional("animation", default=FIRST_ANIMATION): cv.one_of(*ANIMATIONS, string=True),
        cv.Optional("inputs", default={}): cv.Schema(
            {cv.Optional(name): input_schema(declared) for name, declared in INPUTS.items()}
        ),
        **{cv.Optional(f"on_{name}"): signal_schema() for name in SIGNALS},
    }
).extend(cv.polling_component_schema("100ms"))


def validate_buses(config: Config) -> Config:
    check = spi.final_validate_device_schema(DOMAIN, require_mosi=True, require_miso=False)
    for chain in config["chains"].values():
        check(chain)
    return config


FINAL_VALIDATE_SCHEMA = validate_buses


def closure(statement: str, parameter: str = "") -> cg.RawExpression:
    return cg.RawExpression(f"[=]({parameter}) {{ {statement} }}")


async def bind(player: cg.MockObj, kind: Kind, call: str, binding: Config) -> None:
    """`call` is the call of the setter, up to its last argument."""
    if CONF_LAMBDA in binding:
        value = await cg.process_lambda(binding[CONF_LAMBDA], [], return_type=kind.value_type)
        cg.add(player.add_poll(closure(f"{call}{value}());")))
        return
    entity = await cg.get_variable(binding[kind.entity_key])
    take = f"if ({entity}->has_state()) {call}{entity}->state);"
    cg.add(cg.RawExpression(take))
    cg.add(entity.add_on_state_callback(closure(f"{call}value);", f"const {kind.value_type} &value")))
    if kind.entity_key == "binary_sensor":
        # It reports only changes, and not always its first state.
        cg.add(player.add_poll(closure(take)))


async def bind_input(player: cg.MockObj, declared: Input, config: Any) -> None:
    kind = KINDS[declared.kind]
    call = f"{player}->{declared.setter}("
    if not declared.length:
        await bind(player, kind, call, config)
    elif isinstance(config, list):
        for index, binding in enumerate(config):
            await bind(player, kind, f"{call}{index}, ", binding)
    else:
        value = await cg.process_lambda(
            config[CONF_LAMBDA], [(cg.int_, "index")], return_type=kind.value_type
        )
        each = f"for (int i = 0; i < {declared.length}; i++) {call}i, {value}(i));"
        cg.add(player.add_poll(closure(each)))


async def to_code(config: Config) -> None:
    player = cg.new_Pvariable(config[CONF_ID], cg.RawExpression(ANIMATIONS[config["animation"]]))
    await cg.register_component(player, config)
    for name, chain in CHAINS.items():
        settings = config["chains"][name]
        device = cg.new_Pvariable(settings[CONF_ID], chain.clock_hz)
        await spi.register_spi_device(device, settings)
        if chain.has_rs:
            cg.add(device.set_rs_pin(await cg.gpio_pin_expression(settings["rs_pin"])))
        cg.add(player.add_chain(device))
    for name, bound in config["inputs"].items():
        await bind_input(player, INPUTS[name], bound)
    for number, name in enumerate(SIGNALS):
        for steps in config.get(f"on_{name}", []):
            trigger = cg.new_Pvariable(steps[CONF_TRIGGER_ID])
            cg.add(player.add_trigger(number, trigger))
            await automation.build_automation(trigger, [], steps)
