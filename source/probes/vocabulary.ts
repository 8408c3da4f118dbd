// Short words for the layouts. A real word is easier to follow in a drawing than a made-up one.
const words = `
	ad am an as at be by do go he hi if in is it me my no of oh on or ox so to up us we
	act add age ago aim air ant ape arm art ash ask bad bag bat bed bee big box boy bus cap car cat cow cup cut day den
	dog dot dry ear eat egg elf elm end era eye fan far fig fit fox fun gap gas get gum hat hen hit hot ice ill ink ivy
	jam jar jet job key kid kit leg let lid lip log man map mix mud net new nod now nut oak oar odd off oil old one owl
	pan pen pet pie pig pot ram rat red rib row rug run sad sea set sit six sky son sun tan tea ten tie toe top toy two
	urn use van vet war wax web wet win yak yes yet zip zoo
	able acid also area atom bear bird boat cake city coin dark deer door drum east echo edge exit farm fish frog game
	gate goat hand hero hill idea iron item joke kite lake lamp lion milk moon nest nose note oven open over park pear
	quiz rain ring road rose salt sand ship snow star tent tide tree tuna undo unit vase wind wolf yard year zero
	apple arena bread chair cloud dream eagle earth extra field grape green horse house image lemon light money night
	ocean onion paper piano queen radio river snake stone table tiger toast train uncle water yeast zebra
	animal bridge dinner engine forest garden island letter nature orange planet rocket season tomato window
	balloon captain diamond evening history kitchen morning network octopus rainbow station teacher
	elephant mountain sandwich umbrella crocodile telephone
`;

export const vocabulary: ReadonlySet<string> = new Set(words.trim().split(/\s+/));
