// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Two GPIO chips, two SPI controllers, a PWM chip and an I2C adapter for Linux 6.1, which record every call that the
 * kernel makes to them, and a keypad. README.md describes the trace and the control file.
 */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#define HEADER_LINES 58
#define LINES 64
#define TRACE_SIZE (64 << 20)
#define EVENT_SIZE 256
#define MAX_ANSWERS 2048

/* The trace */

static char *trace;
static size_t trace_length;
static bool trace_full;
static DEFINE_RAW_SPINLOCK(trace_lock);

static __printf(3, 4) void record_bytes(const void *bytes, size_t count, const char *format, ...)
{
	unsigned long flags;
	va_list arguments;

	raw_spin_lock_irqsave(&trace_lock, flags);
	if (!trace_full && trace_length + 2 * count + 2 * EVENT_SIZE > TRACE_SIZE) {
		trace_full = true;
		trace_length += sprintf(trace + trace_length, "%llu overflow\n", ktime_get_ns());
	}
	if (!trace_full) {
		trace_length += sprintf(trace + trace_length, "%llu ", ktime_get_ns());
		va_start(arguments, format);
		trace_length += vscnprintf(trace + trace_length, EVENT_SIZE, format, arguments);
		va_end(arguments);
		trace_length = bin2hex(trace + trace_length, bytes, count) - trace;
		trace[trace_length++] = '\n';
	}
	raw_spin_unlock_irqrestore(&trace_lock, flags);
}

#define record(...) record_bytes(NULL, 0, __VA_ARGS__)

/* GPIO. The expander's lines are numbered on from the header's. */

static struct line {
	bool is_output, level, outside, is_driven;
	unsigned int irq_type, answers_given;
} lines[LINES];

static u8 answers[MAX_ANSWERS];
static unsigned int answer_count, answer_line;
static struct gpio_chip header, expander;

static unsigned int number(struct gpio_chip *chip, unsigned int offset)
{
	return chip == &header ? offset : HEADER_LINES + offset;
}

static int line_request(struct gpio_chip *chip, unsigned int offset)
{
	record("gpio %u request", number(chip, offset));
	return 0;
}

static void line_free(struct gpio_chip *chip, unsigned int offset)
{
	record("gpio %u free", number(chip, offset));
}

static int line_direction(struct gpio_chip *chip, unsigned int offset)
{
	return lines[number(chip, offset)].is_output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int line_make_input(struct gpio_chip *chip, unsigned int offset)
{
	lines[number(chip, offset)].is_output = false;
	record("gpio %u in", number(chip, offset));
	return 0;
}

static int line_make_output(struct gpio_chip *chip, unsigned int offset, int level)
{
	unsigned int n = number(chip, offset);

	lines[n].is_output = true;
	lines[n].level = level;
	record("gpio %u out %d", n, !!level);
	return 0;
}

static int line_get(struct gpio_chip *chip, unsigned int offset)
{
	unsigned int n = number(chip, offset), bit = n - answer_line;
	struct line *line = &lines[n];
	bool level = line->is_output ? line->level : line->outside;

	if (!line->is_output && bit < 8 && line->answers_given < answer_count)
		level = answers[line->answers_given++] >> bit & 1;
	record("gpio %u get %d", n, level);
	return level;
}

static void line_set(struct gpio_chip *chip, unsigned int offset, int level)
{
	lines[number(chip, offset)].level = level;
	record("gpio %u set %d", number(chip, offset), !!level);
}

static void line_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	unsigned long own = *mask & GENMASK(chip->ngpio - 1, 0);
	unsigned int offset, first = number(chip, 0);

	for_each_set_bit(offset, &own, chip->ngpio)
		lines[first + offset].level = test_bit(offset, bits);
	record("gpio multi mask=%lx bits=%lx", own << first, (*bits & own) << first);
}

static int line_configure(struct gpio_chip *chip, unsigned int offset, unsigned long config)
{
	unsigned int n = number(chip, offset);

	switch (pinconf_to_config_param(config)) {
	case PIN_CONFIG_BIAS_DISABLE:
		record("gpio %u bias off", n);
		return 0;
	case PIN_CONFIG_BIAS_PULL_UP:
		lines[n].outside |= !lines[n].is_driven;
		record("gpio %u bias up", n);
		return 0;
	case PIN_CONFIG_BIAS_PULL_DOWN:
		record("gpio %u bias down", n);
		return 0;
	default:
		return -ENOTSUPP;
	}
}

static void edge_ignore(struct irq_data *irq)
{
}

static int edge_choose(struct irq_data *irq, unsigned int type)
{
	lines[irq->hwirq].irq_type = type;
	return 0;
}

static const struct irq_chip edges = {
	.name = "fakepi",
	.irq_mask = edge_ignore,
	.irq_unmask = edge_ignore,
	.irq_set_type = edge_choose,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void drive_from_outside(unsigned int n, bool level)
{
	unsigned int edge = level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING;
	bool changed = lines[n].outside != level;

	lines[n].outside = level;
	lines[n].is_driven = true;
	record("gpio %u driven %d", n, level);
	if (changed && gpiochip_line_is_irq(&header, n) && (lines[n].irq_type & edge))
		generic_handle_domain_irq_safe(header.irq.domain, n);
}

/* Each detent is four edges, 1.25 ms apart, which makes 200 detents a second. */
static void turn_knob(unsigned int first, unsigned int second, unsigned int detents)
{
	unsigned int edge;

	for (edge = 0; edge < 4 * detents; edge++) {
		drive_from_outside(edge & 1 ? second : first, edge & 2);
		usleep_range(1250, 1250);
	}
}

static int add_gpio_chip(struct device *parent, struct gpio_chip *chip, const char *label, const char *prefix, int count)
{
	const char **names = devm_kcalloc(parent, count, sizeof(*names), GFP_KERNEL);
	int i;

	if (!names)
		return -ENOMEM;
	for (i = 0; i < count; i++)
		names[i] = devm_kasprintf(parent, GFP_KERNEL, "%s%d", prefix, i);
	*chip = (struct gpio_chip) {
		.label = label, .names = names, .ngpio = count, .base = -1, .parent = parent, .owner = THIS_MODULE,
		.request = line_request, .free = line_free, .get_direction = line_direction,
		.direction_input = line_make_input, .direction_output = line_make_output, .get = line_get,
		.set = line_set, .set_multiple = line_set_multiple, .set_config = line_configure,
	};
	if (chip == &header) {
		gpio_irq_chip_set_chip(&chip->irq, &edges);
		chip->irq.handler = handle_simple_irq;
	}
	return gpiochip_add_data(chip, NULL);
}

/* SPI */

static int spi_errno;

static int spi_record(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *transfer)
{
	if (spi_errno) {
		record("spi %d.%d fail %d", controller->bus_num, device->chip_select, spi_errno);
		return -spi_errno;
	}
	record_bytes(transfer->tx_buf, transfer->tx_buf ? transfer->len : 0, "spi %d.%d mode=%u hz=%u bits=%u tx=",
		     controller->bus_num, device->chip_select, device->mode & 3, transfer->speed_hz,
		     transfer->bits_per_word);
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	return 0;
}

static int add_spi(struct device *parent, int bus, u32 modes)
{
	struct spi_controller *controller = spi_alloc_master(parent, 0);
	/* spidev binds to this name, and not to its own. */
	struct spi_board_info device = { .modalias = "dh2228fv", .max_speed_hz = 125000000 };
	int error;

	if (!controller)
		return -ENOMEM;
	controller->bus_num = bus;
	controller->num_chipselect = 2;
	controller->mode_bits = modes | SPI_CPOL | SPI_CS_HIGH | SPI_NO_CS;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->transfer_one = spi_record;
	error = spi_register_controller(controller);
	for (; !error && device.chip_select < controller->num_chipselect; device.chip_select++)
		error = spi_new_device(controller, &device) ? 0 : -ENODEV;
	return error;
}

/* PWM */

static int pwm_record_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	record("pwm %u request", pwm->hwpwm);
	return 0;
}

static void pwm_record_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	record("pwm %u free", pwm->hwpwm);
}

static int pwm_record(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	record("pwm %u period=%llu duty=%llu inv=%d en=%d", pwm->hwpwm, state->period, state->duty_cycle,
	       state->polarity, state->enabled);
	return 0;
}

static const struct pwm_ops pwm_calls = {
	.request = pwm_record_request,
	.free = pwm_record_free,
	.apply = pwm_record,
	.owner = THIS_MODULE,
};
static struct pwm_chip pwms = { .ops = &pwm_calls, .npwm = 4 };

/* I2C */

static bool i2c_present[128] = { [0x27] = true };

static int i2c_record(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;

	for (message = messages; message < messages + count; message++) {
		if (!i2c_present[message->addr & 127]) {
			record("i2c 1 addr=%02x nack", message->addr);
			return -EREMOTEIO;
		}
		if (message->flags & I2C_M_RD)
			memset(message->buf, 0, message->len);
		record_bytes(message->buf, message->len, "i2c 1 addr=%02x %s=", message->addr,
			     message->flags & I2C_M_RD ? "rd" : "wr");
	}
	return count;
}

static u32 i2c_abilities(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm i2c_calls = { .master_xfer = i2c_record, .functionality = i2c_abilities };
static struct i2c_adapter i2c = { .owner = THIS_MODULE, .algo = &i2c_calls, .nr = 1, .name = "fakepi" };

/* The keypad */

static struct input_dev *keypad;
static struct device *keypad_parent;

static int add_keypad(struct device *parent)
{
	keypad_parent = parent;
	keypad = devm_input_allocate_device(parent);
	if (!keypad)
		return -ENOMEM;
	keypad->name = "fakepi keypad";
	__set_bit(EV_KEY, keypad->evbit);
	bitmap_set(keypad->keybit, KEY_ESC, KEY_MENU);
	input_set_capability(keypad, EV_REL, REL_X);
	return input_register_device(keypad);
}

/* debugfs */

static int queue_answers(unsigned int first_line, const char *hex)
{
	size_t count = strlen(hex) / 2;
	int n;

	if (count > MAX_ANSWERS || hex2bin(answers, hex, count))
		return -EINVAL;
	answer_line = first_line;
	answer_count = count;
	for (n = 0; n < LINES; n++)
		lines[n].answers_given = 0;
	return 0;
}

static int obey(const char *command)
{
	unsigned int line, other, count, address, type, code;
	int rest = 0, value;

	if (str_has_prefix(command, "mark ")) {
		record("%s", command);
		return 0;
	}
	if (sscanf(command, "in %u %n", &line, &rest) == 1 && line < HEADER_LINES) {
		for (command += rest; *command == '0' || *command == '1'; command++)
			drive_from_outside(line, *command == '1');
		return *command ? -EINVAL : 0;
	}
	if (sscanf(command, "answer %u%n", &line, &rest) == 1 && line < LINES)
		return queue_answers(line, skip_spaces(command + rest));
	if (sscanf(command, "turn %u %u %u", &line, &other, &count) == 3 && max(line, other) < HEADER_LINES) {
		turn_knob(line, other, count);
		return 0;
	}
	if (!strcmp(command, "replug")) {
		input_unregister_device(keypad);
		msleep(3000);
		return add_keypad(keypad_parent);
	}
	if (sscanf(command, "event %u %u %d", &type, &code, &value) == 3) {
		input_event(keypad, type, code, value);
		input_sync(keypad);
		return 0;
	}
	if (sscanf(command, "i2c %x", &address) == 1 && address < ARRAY_SIZE(i2c_present)) {
		i2c_present[address] = true;
		return 0;
	}
	return sscanf(command, "spifail %d", &spi_errno) == 1 ? 0 : -EINVAL;
}

static ssize_t control_write(struct file *file, const char __user *text, size_t count, loff_t *position)
{
	char *command = memdup_user_nul(text, min_t(size_t, count, 4 * MAX_ANSWERS));
	int error;

	if (IS_ERR(command))
		return PTR_ERR(command);
	error = obey(strim(command));
	kfree(command);
	return error ?: count;
}

static ssize_t trace_read(struct file *file, char __user *into, size_t count, loff_t *position)
{
	return simple_read_from_buffer(into, count, position, trace, READ_ONCE(trace_length));
}

static const struct file_operations trace_file = { .read = trace_read };
static const struct file_operations control_file = { .write = control_write };

static int __init fakepi_init(void)
{
	struct platform_device *device = platform_device_register_simple("fakepi", -1, NULL, 0);
	struct dentry *directory = debugfs_create_dir("fakepi", NULL);

	trace = vmalloc(TRACE_SIZE);
	if (IS_ERR(device) || !trace)
		return -ENOMEM;
	debugfs_create_file("trace", 0444, directory, NULL, &trace_file);
	debugfs_create_file("ctl", 0222, directory, NULL, &control_file);
	pwms.dev = i2c.dev.parent = &device->dev;
	return add_gpio_chip(&device->dev, &header, "pinctrl-bcm2711", "GPIO", HEADER_LINES) ?:
	       add_gpio_chip(&device->dev, &expander, "expander", "EXP", LINES - HEADER_LINES) ?:
	       add_spi(&device->dev, 0, SPI_CPHA | SPI_3WIRE) ?: add_spi(&device->dev, 1, 0) ?:
	       pwmchip_add(&pwms) ?: i2c_add_numbered_adapter(&i2c) ?: add_keypad(&device->dev);
}
module_init(fakepi_init);

MODULE_DESCRIPTION("A Raspberry Pi's buses, recorded");
MODULE_LICENSE("Dual MIT/GPL");
