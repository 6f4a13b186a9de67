# The 6502 programs. A program's name is its folder; an image's is PROGRAM-ORG.

CA65 ?= ca65
LD65 ?= ld65
DEFAULT_PALETTE := palette/classic.pal

program_of = $(firstword $(subst -, ,$(notdir $(1))))
origin_of = $(lastword $(subst -, ,$(notdir $(1))))

SHARED_MODULES := $(sort $(wildcard rom/common/*.s))
SIGNED_PROGRAMS := demo
modules_of = $(if $(filter $(1),$(SIGNED_PROGRAMS)),$(SHARED_MODULES)) $(sort $(wildcard rom/$(1)/*.s))

STOCK := $(OBJ)/stock
IMAGES := demo-0280 demo-e000
EMBEDDED := demo-0280 standin-ff00

.PHONY: images
images: $(IMAGES:%=$(BUILD)/rom/%.bin)

$(STOCK)/rom/%.o: rom/%.s $(wildcard rom/*/*.inc)
	@mkdir -p $(@D)
	$(CA65) -I rom/common $< -o $@

.SECONDEXPANSION:
$(STOCK)/%.bin: $$(addprefix $(STOCK)/,$$(addsuffix .o,$$(basename $$(call modules_of,$$(call program_of,$$*))))) \
		rom/$$(call program_of,$$*)/link.cfg $(MKIMAGE) $(DEFAULT_PALETTE)
	$(LD65) -C $(filter %.cfg,$^) -S 0x$(call origin_of,$*) -m $(@:.bin=.map) -Ln $(@:.bin=.lbl) \
		$(filter %.o,$^) -o $@
	$(if $(filter $(call program_of,$*),$(SIGNED_PROGRAMS)),$(MKIMAGE) sign $@ $(DEFAULT_PALETTE) $@)

$(BUILD)/rom/%.bin: $(STOCK)/%.bin
	@mkdir -p $(@D)
	cp $(STOCK)/$*.map $(STOCK)/$*.lbl $< $(@D)

$(OBJ)/embedded.c: host/tools/embed.sh $(EMBEDDED:%=$(STOCK)/%.bin) $(sort $(wildcard palette/*.pal))
	sh $^ > $@
