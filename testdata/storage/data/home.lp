# Series with different sets of tags, and points that are out of order or repeated.
climate,room=kitchen,floor=0 temp=21.5,hum=40i 1710070200000000000
climate,room=kitchen,floor=0 temp=20,hum=44i 1710068400000000000
climate,floor=0,room=kitchen temp=99,hum=41i 1710071400000000000
climate,room=kitchen,floor=0 temp=22.25 1710071400000000000
climate,room=attic temp=-1.5 1710068520000000000
climate,room=attic temp=3 1710071880000000000
climate,Zone=out temp=4.75 1710069300000000000
climate temp=17 1710069600000000000
door,name=front open=true 1710069000000000000
door,name=front open=false 1710069120000000000
# Two days earlier in the same week, and three weeks earlier.
climate,room=cellar temp=11 1709895600000000000
window,room=garage open=true 1708254000000000000
