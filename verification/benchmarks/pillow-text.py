"""Draws a text on 128x64 dots with Pillow: pillow-text.py [FONT TEXT]. With no arguments it only starts up."""
import sys

from PIL import Image, ImageDraw, ImageFont

canvas = ImageDraw.Draw(Image.new("1", (128, 64)))
if len(sys.argv) > 1:
    canvas.text((0, 0), sys.argv[2], font=ImageFont.truetype(sys.argv[1], 16), fill=1)
