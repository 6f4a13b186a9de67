-- Drives MAME's Apple I for run.sh, and writes what it prints to OUT until a picture is whole.
--   CHIP   an 8K image to show at $E000-$FEFF; its top page comes from the PROM files
--   START  where monitor.s is to jump, in hex
--   LOAD   a binary to put at START first
--   RETURNS how many CRs to wait for, in place of a picture
--   TAPE   how many bytes monitor.s is to read from tape first; they go to OUT.memory
--   KEYS   typed one every four seconds
--   NOISE  a seed for the garbage that RAM is to hold at reset
local memory = manager.machine.devices[":maincpu"].spaces["program"]
local out, keys = os.getenv("OUT"), os.getenv("KEYS") or ""
local start, tape_size = tonumber(os.getenv("START") or "", 16), tonumber(os.getenv("TAPE") or "")
local lines, run, frames = {}, 0, 0
local returns_left = tonumber(os.getenv("RETURNS") or "")

local function write_file(path, text)
    local file = assert(io.open(path, "wb"))
    file:write(text)
    file:close()
end

-- MAME often crashes when it shuts down with a tap installed, so leave at once.
local function finish(status)
    write_file(out, table.concat(lines) .. "\n")
    if tape_size then
        local bytes = {}
        for i = 1, tape_size do bytes[i] = string.char(memory:read_u8(start + i - 1)) end
        write_file(out .. ".memory", table.concat(bytes))
    end
    os.exit(status)
end

-- Taps are global, or they would be collected.
display_tap = memory:install_write_tap(0xD012, 0xD012, "display", function(_, code)
    code = code & 0x7F
    if code == 0x7F then return end -- the direction register's value
    run = code == 13 and 0 or run + 1
    lines[#lines + 1] = (code == 13 and "" or string.char(code)) .. (run % 40 == 0 and "\n" or "")
    if returns_left and code == 13 then
        returns_left = returns_left - 1
        if returns_left == 0 then finish(0) end
    end
    if run == 959 then finish(0) end
end)

if os.getenv("NOISE") then
    math.randomseed(tonumber(os.getenv("NOISE")))
    for address = 0, 0x0FFF do memory:write_u8(address, math.random(0, 255)) end
    if manager.machine.time:as_double() > 0 then
        print("the garbage came after the reset")
        os.exit(1)
    end
end

if os.getenv("CHIP") then
    local chip = assert(io.open(os.getenv("CHIP"), "rb")):read("a")
    chip_tap = memory:install_read_tap(0xE000, 0xFEFF, "chip", function(address)
        return chip:byte(address - 0xE000 + 1)
    end)
end

emu.register_frame_done(function()
    frames = frames + 1
    if frames == 60 and start then
        if os.getenv("LOAD") then
            local program = assert(io.open(os.getenv("LOAD"), "rb")):read("a")
            for i = 1, #program do memory:write_u8(start + i - 1, program:byte(i)) end
        end
        memory:write_u16(0x30, start)
        memory:write_u16(0x32, tape_size and start + tape_size or 0)
        memory:write_u8(0x34, 0x5A)
        if tape_size then manager.machine.cassettes:at(1):play() end
    end
    if frames % 240 == 0 then
        manager.machine.natkeyboard:post(keys:sub(frames // 240, frames // 240))
    end
    if frames > 60 * 300 then finish(1) end
end)
